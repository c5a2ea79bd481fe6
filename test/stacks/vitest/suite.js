import path from 'node:path';
import test from 'ava';
import { writeFiles } from '../../support/compile.js';
import { start } from '../support/site.js';
import { addPuttyManual, installStack, projectIn, run } from '../support/stack.js';

export const VITEST_FILES = {
  'vite.config.mjs': "import halibut from 'halibut-js/vite'; export default { plugins: [halibut()] };",
  'help.spec.js': `import { expect, test } from 'vitest';
    import { href, toc } from './doc/manual.but';
    test('links', () => {
      console.log('Last: ' + toc.at(-1).title);
      expect(href('pubkey')).toBe('/docs/manual/Chapter8.html#pubkey');
    });`,
  'other.spec.js': "import { test } from 'vitest'; test('other', () => {});",
};

const EDIT = { 'doc/index.but': '\\A{added} An added appendix\n' };

export function testVitest(source, node = process.execPath) {
  let stack, vitest;
  test.before(async () => {
    stack = await installStack(source);
    vitest = [node, path.join(stack, 'node_modules/vitest/vitest.mjs')];
  });

  function puttyProject(t) {
    const project = projectIn(t, stack, VITEST_FILES);
    addPuttyManual(path.join(project, 'doc'));
    return project;
  }

  test.serial('`related` finds the tests of an included file, and the next run sees its edit', async (t) => {
    const project = puttyProject(t);
    const related = async () =>
      (await run(project, ...vitest, 'related', 'doc/index.but', '--run', '--no-color')).stdout;
    t.regex(await related(), /Last: (PuTTY|About)[^]*1 passed \(1\)/);
    writeFiles(project, EDIT);
    t.regex(await related(), /Last: An added appendix[^]*1 passed \(1\)/);
  });

  test.serial('watch mode runs them again when it changes', async (t) => {
    const project = puttyProject(t);
    const watcher = start(t, project, [...vitest, '--watch']);
    await watcher.shows(/2 passed[^]*Waiting/);
    writeFiles(project, EDIT);
    t.truthy(await watcher.shows(/Last: An added appendix[^]*1 passed \(1\)/));
  });
}
