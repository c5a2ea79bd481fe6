import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile, createCompiler } from 'halibut-js';
import { folderWith, writeFiles } from '../support/compile.js';

const optionsFor = (text) => ({ inputs: [{ path: 'a.but', contents: `\\C{a} ${text}` }], formats: ['text', 'html'] });
const OPTIONS = optionsFor('Title');
const entriesIn = (folder) => fs.readdirSync(folder).map((name) => path.join(folder, name));

async function checkCorrect(t, cache, cached) {
  t.deepEqual(await createCompiler({ cache }).compile(OPTIONS), { ...(await compile(OPTIONS)), cached });
}

/** Runs `prelude`, then a cached compilation, in a new process. */
async function compileElsewhere(cache, prelude = '') {
  const script = `${prelude}; require('halibut-js').createCompiler({ cache: process.argv[1] }).compile(${JSON.stringify(OPTIONS)})
    .then(({ ok }) => process.exit(ok ? 0 : 1))`;
  const [code, signal] = await once(
    spawn(process.execPath, ['--input-type=commonjs', '-e', script, cache], { stdio: 'inherit' }),
    'exit',
  );
  return signal ?? code;
}

const DAMAGE = {
  empty: () => '',
  truncated: (bytes) => bytes.subarray(0, -1),
  'changed by one bit': (bytes) => bytes.map((byte, index) => (index === bytes.length - 9 ? byte ^ 1 : byte)),
  'from another program': () => '{"version":2,"entry":{}}',
  'under the wrong name': (_, other) => other,
};

for (const [name, damage] of Object.entries(DAMAGE)) {
  test.serial(`an entry that is ${name} is a miss, and is then mended`, async (t) => {
    const cache = folderWith(t);
    await checkCorrect(t, cache, []);
    const contents = entriesIn(cache).map((file) => fs.readFileSync(file));
    entriesIn(cache).forEach((file, index) => fs.writeFileSync(file, damage(contents[index], contents.at(index - 1))));
    await checkCorrect(t, cache, []);
    await checkCorrect(t, cache, ['text', 'html']);
  });
}

test.serial('a folder that cannot be written does no harm', async (t) => {
  await checkCorrect(t, path.join(folderWith(t, { file: '' }), 'file', 'cache'), []);
});

const halfWrite = (then) => `const fs = require('node:fs'), write = fs.writeFileSync;
  fs.writeFileSync = (file, bytes) => { write(file, bytes.subarray(0, bytes.length >> 1)); ${then} }`;

test.serial('a full disk does no harm, and leaves nothing behind', async (t) => {
  const cache = folderWith(t);
  t.is(await compileElsewhere(cache, halfWrite(`throw Object.assign(new Error('full'), { code: 'ENOSPC' })`)), 0);
  t.deepEqual(entriesIn(cache), []);
});

test.serial('a kill in mid-write does no harm', async (t) => {
  const cache = folderWith(t);
  t.is(await compileElsewhere(cache, halfWrite(`process.kill(process.pid, 'SIGKILL')`)), 'SIGKILL');
  t.is(entriesIn(cache).length, 1);
  await checkCorrect(t, cache, []);
});

test.serial('several builds can share a folder at once', async (t) => {
  const cache = folderWith(t);
  t.deepEqual(await Promise.all([1, 2, 3, 4].map(() => compileElsewhere(cache))), [0, 0, 0, 0]);
  await checkCorrect(t, cache, ['text', 'html']);
});

test.serial('the folder stays within its limit, and keeps files that are not ours', async (t) => {
  const cache = folderWith(t);
  writeFiles(cache, { 'notes.txt': 'mine' });
  fs.utimesSync(path.join(cache, 'notes.txt'), 1, 1);
  const compiler = createCompiler({ cache, maxDiskBytes: 200_000 });
  for (let index = 0; index < 30; index++) await compiler.compile(optionsFor(`${index} ${'word '.repeat(1000)}`));
  t.true(entriesIn(cache).reduce((sum, file) => sum + fs.statSync(file).size, 0) <= 200_000);
  t.is(fs.readFileSync(path.join(cache, 'notes.txt'), 'utf8'), 'mine');
});

test.serial('memory drops the entries that were used longest ago', async (t) => {
  const compiler = createCompiler({ cache: 'memory', maxMemoryBytes: 50_000 });
  await compiler.compile(optionsFor('forgotten'));
  for (let index = 0; index < 30; index++) {
    await compiler.compile(OPTIONS);
    await compiler.compile(optionsFor(index));
  }
  t.deepEqual((await compiler.compile(OPTIONS)).cached, ['text', 'html']);
  t.deepEqual((await compiler.compile(optionsFor('forgotten'))).cached, []);
});

test('a temporary file that was abandoned is removed, though the cache has room', async (t) => {
  const [old, recent] = ['old', 'recent'].map((name) => `${'0'.repeat(64)}.halibut.${name}.tmp`);
  const cache = folderWith(t, { [old]: '', [recent]: '' });
  fs.utimesSync(path.join(cache, old), 0, 0);
  await checkCorrect(t, cache, []);
  t.deepEqual(
    fs.readdirSync(cache).filter((name) => name.endsWith('.tmp')),
    [recent],
  );
});
