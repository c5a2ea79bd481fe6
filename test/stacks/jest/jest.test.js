// Jest, with CommonJS and with ES modules.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { MANUAL, REPOSITORY, until } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { png } from '../../support/images.js';
import { LONG_TITLE } from '../../support/corpus.js';
import { serveFolder } from '../support/site.js';
import { installStack, projectIn, run } from '../support/stack.js';
import { checkLinks, expectedFiles, node, puttyProject, read, start } from '../support/webpack-family.js';

const stack = await installStack(import.meta.dirname);
const JEST = [path.join(stack, 'node_modules/jest/bin/jest.js'), '--cacheDirectory=cache', '--no-watchman'];
const ESM = '--experimental-vm-modules';

const [, RECIPE] = /^```js\n(\/\/ jest\.config\.cjs.*?)^```$/ms.exec(read(REPOSITORY, 'docs/jest.md'));
const configWith = (changes = {}) => ({
  'jest.config.cjs': `${RECIPE}\nObject.assign(module.exports, ${JSON.stringify(changes)});`,
});

const SAVE = `test('saves', () => {
  expect(manual).toEqual({ title, url, urls, toc, href });
  expect(() => href('nowhere')).toThrow('Unknown keyword');
  fs.writeFileSync('links.json', JSON.stringify({ title, links: [url, href('pscp'), ...toc.map((entry) => entry.url)] }));
});`;
const IMPORTS = "import fs from 'fs'; import manual, { title, url, urls, toc, href } from './doc/manual.but';";

const WAYS = {
  CommonJS: {
    name: 'a.test.js',
    flags: [],
    code: `const fs = require('fs');
    const { default: manual, title, url, urls, toc, href } = require('./doc/manual.but');`,
  },
  'ES modules': { name: 'a.test.mjs', flags: [ESM], code: IMPORTS, config: { extensionsToTreatAsEsm: ['.but'] } },
};

for (const [way, { name, flags, code, config }] of Object.entries(WAYS)) {
  test.serial(`${way}: a test gets the real exports, and no files are written`, async (t) => {
    const folder = puttyProject(t, stack, { [name]: `${code}\n${SAVE}`, ...configWith(config) });
    const { failed, output } = await node(folder, ...flags, ...JEST, '--coverage', '--coverageReporters=text');
    t.false(failed, output);
    t.notRegex(output, /manual\.but/);
    t.false(['docs', 'dist', 'public'].some((name) => fs.existsSync(path.join(folder, name))));

    const { title, links } = JSON.parse(read(folder, 'links.json'));
    t.is(title, LONG_TITLE);
    writeFiles(folder, await expectedFiles(folder, { formats: ['html'] }, 'dist/docs/manual/'));
    await checkLinks(t, await serveFolder(t, path.join(folder, 'dist')), links);
  });
}

const SMALL = {
  'package.json': '{}',
  'manual.but': '\\include{parts/*.but}\n',
  'parts/title.but': '\\title One\n',
  'a.test.js': "test('a', () => process.stdout.write(`title is ${require('./manual.but').title}.`) && undefined);",
  'b.test.js': "test('b', () => {});",
};

test.serial('the cache and --findRelatedTests see an included file, and its errors are located', async (t) => {
  const folder = projectIn(t, stack, { ...SMALL, ...configWith() });
  t.regex((await node(folder, ...JEST, '-i')).output, /title is One/);
  writeFiles(folder, { 'parts/title.but': '\\title Two\n' });
  t.regex((await node(folder, ...JEST, '--findRelatedTests', 'parts/title.but')).output, /title is Two[^]*1 total/);
  writeFiles(folder, { 'parts/title.but': '\n\\k{lost}\n' });
  const { failed, output } = await node(folder, ...JEST, 'a.test');
  t.true(failed);
  t.regex(output, /title\.but:2:.*lost/);
});

test.serial('the cache and --findRelatedTests see an image', async (t) => {
  const folder = projectIn(t, stack, { ...SMALL, ...configWith(), 'parts/a.png': png() });
  writeFiles(folder, { 'parts/title.but': '\\title One\n\n\\image{a.png}{A}\n' });
  t.regex((await node(folder, ...JEST, '--findRelatedTests', 'parts/a.png')).output, /title is One[^]*1 total/);
  writeFiles(folder, { 'parts/a.png': 'Not a picture' });
  t.regex((await node(folder, ...JEST, 'a.test')).output, /title\.but:3:.*not an image/);
});

test.serial('--watch runs the tests of an included file, even in one process', async (t) => {
  const folder = projectIn(t, stack, { ...SMALL, ...configWith(), '.gitignore': 'cache\nnode_modules\n' });
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Start');
  const { output } = await start(t, folder, [...JEST, '--watch', '-i'], /No tests found/);
  for (const [count, title] of ['Two', 'Three'].entries()) {
    writeFiles(folder, { 'parts/title.but': `\\title ${title}\n` });
    await until(
      `${title} shows`,
      () => output().includes(`title is ${title}`) && output().split('Ran all').length > count + 1,
    );
  }
  t.notRegex(output(), /b\.test/);
});

test.serial('options apply, and an ES module may have a query', async (t) => {
  const options = { formats: ['markdown'], extensions: ['halibut-js/markdown'], publicPath: '/base', outDir: 'help' };
  const folder = projectIn(t, stack, {
    'package.json': '{}',
    'manual.but': MANUAL,
    ...configWith({ transform: { '\\.but$': ['halibut-js/jest', options] }, extensionsToTreatAsEsm: ['.but'] }),
    'a.test.mjs': `import { url } from './manual.but';
      import text from './manual.but?formats=text';
      import fragment from './manual.but?fragment';
      test('a', () => {
        expect([url, text.url]).toEqual(['/base/help/output.md', '/base/help/output.txt']);
        expect(fragment).toMatch('Use it.');
      });`,
  });
  const { failed, output } = await node(folder, ESM, ...JEST);
  t.false(failed, output);
});
