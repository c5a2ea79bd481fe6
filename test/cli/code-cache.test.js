import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import test from 'ava';
import { COMMAND } from '../support/command.js';
import { folderWith } from '../support/compile.js';

// A newer Node keeps the code itself.
const ownCacheTest = Module.enableCompileCache ? test.skip : test;

function setUp(t) {
  const cwd = folderWith(t, { 'a.but': 'Word.' });
  // Node passes its coverage setting on unless told otherwise, and that turns the cache off.
  const env = { PATH: process.env.PATH, TMPDIR: cwd, NODE_V8_COVERAGE: '' };
  const run = () => spawnSync(COMMAND[0], [COMMAND[1], '--text=-', 'a.but'], { cwd, env, encoding: 'utf8' }).stdout;
  return { run, folder: path.join(cwd, `halibut-js-code-${process.getuid()}`) };
}

ownCacheTest('compiled code is kept, used again, and replaced if it is damaged', (t) => {
  const { run, folder } = setUp(t);
  t.is(run(), 'Word.\n\n');
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const inodes = () => files.map((file) => fs.statSync(file).ino);
  const first = inodes();
  t.is(run(), 'Word.\n\n');
  t.deepEqual(inodes(), first);
  fs.truncateSync(files[0], fs.statSync(files[0]).size >> 1);
  t.is(run(), 'Word.\n\n');
  t.not(inodes()[0], first[0]);
});

ownCacheTest('the engine is loaded late enough for its code to be kept', (t) => {
  const { run, folder } = setUp(t);
  run();
  t.regex(fs.readdirSync(folder).join(), /_engine_js/);
});

ownCacheTest('a folder that others can write to is not used', (t) => {
  const { run, folder } = setUp(t);
  fs.mkdirSync(folder);
  fs.chmodSync(folder, 0o777);
  t.is(run(), 'Word.\n\n');
  t.deepEqual(fs.readdirSync(folder), []);
});
