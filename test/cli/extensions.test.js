import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { COMMAND, workspace } from '../support/command.js';

const EXTENSION = `{
  name: 'acme',
  commands: { bug: { args: 1, help: 'Names a bug.', expand: ([id]) => 'bug ' + id } },
  formats: { outline: { render: () => [{ path: 'notes/outline.txt', contents: 'An outline' }] } },
}`;
const SOURCE = { 'a.but': 'See \\bug{7}.\n' };

const packaged = (exports) => ({
  'node_modules/acme/package.json': JSON.stringify({ name: 'acme', exports }),
  'node_modules/acme/index.mjs': `export default ${EXTENSION}`,
});

for (const [kind, specifier, files] of [
  ['an ES module', './my #1.mjs', { 'my #1.mjs': `export default ${EXTENSION}` }],
  ['a CommonJS file', 'acme.cjs', { 'acme.cjs': `module.exports = ${EXTENSION}` }],
  ['a compiled ES module', './acme.cjs', { 'acme.cjs': `exports.default = ${EXTENSION}` }],
  ['a package', 'acme', packaged('./index.mjs')],
]) {
  test(`--extension loads ${kind}`, async (t) => {
    const result = await workspace(t, { ...SOURCE, ...files }).run(['--extension', specifier, '--text=-', 'a.but']);
    t.deepEqual(result, { status: 0, stdout: 'See bug 7.\n\n', stderr: '' });
  });
}

test('--extension loads a package for `import` alone that is installed beside the command', async (t) => {
  const folder = workspace(t, { ...SOURCE, ...packaged({ import: './index.mjs' }) });
  const [node, script] = COMMAND;
  const dist = folder.at('node_modules/halibut-js/dist');
  fs.cpSync(path.dirname(script), dist, { recursive: true });
  const command = [node, path.join(dist, path.basename(script))];
  t.like(await folder.run(['--extension=acme', '--text=-', 'a.but'], { command }), { stdout: 'See bug 7.\n\n' });
});

test("--extension finds this package's own, wherever the command is installed", async (t) => {
  const folder = workspace(t, { 'a.but': 'Some \\s{strong} tea.\n' });
  await folder.run(['--extension', 'halibut-js/markdown', '--format', 'markdown', 'a.but']);
  t.regex(folder.read('output.md'), /Some \*\*strong\*\* tea/);
});

test("--format builds an extension's format, and --list-commands has its commands", async (t) => {
  const folder = workspace(t, { ...SOURCE, 'acme.mjs': `export default ${EXTENSION}` });
  await folder.run(['--extension=acme.mjs', '--format=outline', 'a.but']);
  t.deepEqual(folder.list(), ['a.but', 'acme.mjs', 'notes']);
  t.is(folder.read('notes/outline.txt'), 'An outline');
  const { stdout } = await folder.run(['--extension=acme.mjs', '--list-commands']);
  t.regex(stdout, /^\\bug\{\} +inline +Names a bug\. \(acme\)$/m);
});

test('an extension that cannot be used is named, with the reason', async (t) => {
  const { run } = workspace(t, {
    ...SOURCE,
    'throws.mjs': 'throw new Error("no tea")',
    'empty.mjs': '',
    'package.json': '{ "type": "commonjs" }',
    'module.js': 'export default {};',
  });
  for (const [specifier, message] of [
    ['./missing.js', /`\.\/missing\.js`: there is no such file or package/],
    ['throws.mjs', /`throws\.mjs`: no tea/],
    ['module.js', /help: name it `\.mjs`/],
    ['empty.mjs', /`empty\.mjs` is not an extension/],
  ]) {
    const { status, stderr } = await run(['--extension', specifier, 'a.but']);
    t.is(status, 1);
    t.regex(stderr, message);
  }
});
