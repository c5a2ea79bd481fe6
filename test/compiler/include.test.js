import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile } from 'halibut-js';
import { folderWith, placesOf, textOf } from '../support/compile.js';

function compileIn(cwd, options) {
  return compile({ inputs: ['main.but'], formats: ['text'], cwd, ...options });
}

test('an included file behaves as if it stood there on the command line', async (t) => {
  const cwd = folderWith(t, {
    'main.but': '\\define{outer} O\n\n\\n a\n\n\\include{parts/b.but}\n\n\\n \\inner',
    'parts/b.but': '\\n \\outer\n\n\\include{c.but}',
    'parts/c.but': '\\define{inner} I',
  });
  const result = await compileIn(cwd);
  t.is(textOf(result), ' 1. a\n\n 2. O\n\n 3. I\n\n');
  t.deepEqual(
    result.dependencies,
    ['main.but', 'parts/b.but', 'parts/c.but'].map((name) => path.join(cwd, name)),
  );
});

test('includes may follow each other, repeat, and stand in a list item', async (t) => {
  const cwd = folderWith(t, { 'main.but': '\\b a\n\n\\lcont{\n\\include{b.but}\n\\include{b.but}\n\n}', 'b.but': 'b' });
  t.is(textOf(await compileIn(cwd)), ' -  a\n\n    b\n\n    b\n\n');
});

test('a glob skips what has been read, and reports the folders that it listed', async (t) => {
  const cwd = folderWith(t, {
    'main.but': '\\include{z.but}\n\n\\include{**/*.but}',
    'z.but': 'z',
    'a/10.but': '10',
    'a/9.but': '9',
    'node_modules/x.but': 'x',
  });
  const result = await compileIn(cwd);
  t.is(textOf(result), 'z\n\n9\n\n10\n\n');
  t.deepEqual(result.directories, [cwd, path.join(cwd, 'a')]);
});

test('a glob with no matches is a warning', async (t) => {
  const cwd = folderWith(t, { 'main.but': '\\include{later/*.but}' });
  t.like(await compileIn(cwd), {
    ok: true,
    diagnostics: [{ code: 'no-matches', line: 1 }],
    directories: [path.join(cwd, 'later')],
  });
});

test('a missing file is a located error, and a dependency', async (t) => {
  const cwd = folderWith(t, { 'main.but': 'a\n\n\\include{gone.but}' });
  const result = await compileIn(cwd);
  t.deepEqual(placesOf(result), ['3:1 missing-file']);
  t.true(result.dependencies.includes(path.join(cwd, 'gone.but')));
});

test('a cycle is a located error that shows the chain', async (t) => {
  const cwd = folderWith(t, { 'main.but': '\\include{a/b.but}', 'a/b.but': 'b\n\n\\include{../main.but}' });
  t.like((await compileIn(cwd)).diagnostics, [
    {
      code: 'include-cycle',
      file: 'a/b.but',
      line: 3,
      message: '`main.but` includes itself: main.but -> a/b.but -> main.but',
    },
  ]);
});

test('a document cannot read outside the root, by any route', async (t) => {
  const outer = folderWith(t, { 'secret.but': 'secret', 'project/main.but': '' });
  const cwd = path.join(outer, 'project');
  fs.symlinkSync(path.join(outer, 'secret.but'), path.join(cwd, 'link.but'));
  fs.symlinkSync(outer, path.join(cwd, 'up'));
  for (const name of [
    '../secret.but',
    '../absent.but',
    path.join(outer, 'secret.but'),
    'link.but',
    'up/secret.but',
    '../*.but',
    'l*.but',
  ]) {
    fs.writeFileSync(path.join(cwd, 'main.but'), `\\include{${name}}`);
    t.deepEqual(placesOf(await compileIn(cwd)), ['1:1 outside-root'], name);
  }
  t.is(textOf(await compileIn(cwd, { root: '..' })), 'secret\n\n');
});

test('the folder of an input that the caller named is readable', async (t) => {
  const outer = folderWith(t, { 'docs/main.but': '\\include{b.but}', 'docs/b.but': 'b', 'app/empty': '' });
  t.is(textOf(await compileIn(path.join(outer, 'app'), { inputs: ['../docs/main.but'] })), 'b\n\n');
});

test('an input with no name does not open the folder above', async (t) => {
  const cwd = path.join(folderWith(t, { 'secret.but': 'secret', 'project/empty': '' }), 'project');
  const result = await compileIn(cwd, { inputs: [{ path: '', contents: '\\include{../secret.but}' }] });
  t.deepEqual(placesOf(result), ['1:1 outside-root']);
});

test('a glob goes through a linked folder, but `**` does not', async (t) => {
  const cwd = folderWith(t, {
    'main.but': '\\include{c/*/i.but}\n\\include{c/**/*}',
    'real/i.but': 'i',
    'c/j.but': 'j',
  });
  fs.symlinkSync(path.join(cwd, 'real'), path.join(cwd, 'c/link'));
  fs.symlinkSync(cwd, path.join(cwd, 'c/loop'));
  t.is(textOf(await compileIn(cwd)), 'i\n\nj\n\n');
});

test('a path longer than any system takes is an error', async (t) => {
  const cwd = folderWith(t, { 'main.but': `\\include{${'a/'.repeat(100_000)}b}` });
  t.deepEqual(placesOf(await compileIn(cwd)), ['1:1 unreadable-file']);
});
