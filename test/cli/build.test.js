import fs from 'node:fs';
import test from 'ava';
import { workspace } from '../support/command.js';
import { importSource } from '../support/source.js';

const { wantsColour } = await importSource('src/cli/terminal.ts');

const HELLO = { 'a.but': 'Hello\n' };

test('with no format named, all eight are written', async (t) => {
  const folder = workspace(t, HELLO);
  t.deepEqual(await folder.run(['a.but']), { status: 0, stdout: '', stderr: '' });
  const outputs = ['1', 'chm', 'cnt', 'hlp', 'info', 'info-1', 'pdf', 'ps', 'txt'].map((suffix) => `output.${suffix}`);
  t.deepEqual(folder.list(), ['Contents.html', 'a.but', ...outputs]);
});

test('- is standard input, in its place among the inputs, and standard output', async (t) => {
  const folder = workspace(t, HELLO);
  const { stdout } = await folder.run(['--text=-', 'a.but', '-', 'a.but', '-'], { input: 'Piped' });
  t.is(stdout, 'Hello\n\nPiped\n\nHello\n\n');
  t.deepEqual(folder.list(), ['a.but']);
});

test("formats that share standard output come in Halibut's order", async (t) => {
  const { stdout } = await workspace(t, HELLO).run(['--man=-', '--text=-', 'a.but']);
  t.regex(stdout, /^Hello\n\n[^]*\.PP\nHello\n$/);
});

test('--input-charset, globs and names with glob characters reach the engine', async (t) => {
  const folder = workspace(t, { 'c10.but': 'ten', 'c2.but': 'two', 'a [1].but': Buffer.from([0xd6]) });
  const { stdout } = await folder.run([
    '--text=-',
    '-Ctext-charset:UTF-8',
    'c*.but',
    'a [1].but',
    '--input-charset=KOI8-R',
  ]);
  t.is(stdout, 'two\n\nten\n\nж\n\n');
});

test('a diagnostic starts with the file and line, and the column under --precise', async (t) => {
  const { run } = workspace(t, { 'a.but': 'One\n\nSee \\k{none}.\n' });
  const plain = await run(['--text', 'a.but']);
  t.is(plain.status, 1);
  t.regex(plain.stderr, /^a\.but:3: error/);
  t.regex((await run(['--text', '--precise', 'a.but'])).stderr, /^a\.but:3:5: error/);
  t.regex((await run(['--text', '-'], { input: '\\k{none}' })).stderr, /^<standard input>:1: error/);
});

test('a warning fails the build only under --strict', async (t) => {
  const folder = workspace(t, { 'a.but': '\\cfg{text-widht}{40}\n\nHello\n' });
  t.is((await folder.run(['--text', '--strict', 'a.but'])).status, 1);
  t.deepEqual(folder.list(), ['a.but']);
  const { status, stderr } = await folder.run(['--text', 'a.but']);
  t.is(status, 0);
  t.regex(stderr, /warning[^]*text-width/);
});

test('a wrong command line is explained with no stack trace', async (t) => {
  const folder = workspace(t, HELLO);
  for (const [argument, explanation] of [
    ['--format=htlm', /htlm[^]*html/],
    ['--input-charset=klingon', /klingon/],
    ['missing.but', /missing\.but/],
    ['--pfd', /--pdf/],
  ]) {
    const { status, stderr } = await folder.run([argument, 'a.but']);
    t.is(status, 1);
    t.regex(stderr, explanation);
    t.notRegex(stderr, /^ +at /m);
  }
  t.deepEqual(folder.list(), ['a.but']);
});

test('--root widens what a document may include', async (t) => {
  const { run } = workspace(t, { 'doc/a.but': '\\include{../common/b.but}\n', 'common/b.but': 'Shared\n' });
  t.is((await run(['--text=-', '--root=doc', 'doc/a.but'])).status, 1);
  t.like(await run(['--text=-', '--root=common', 'doc/a.but']), { status: 0, stdout: 'Shared\n\n' });
});

test('--cache fills its folder, and a hit still writes the output', async (t) => {
  const folder = workspace(t, HELLO);
  const args = ['--text', '--cache=kept', 'a.but'];
  await folder.run(args);
  t.notDeepEqual(folder.list('kept'), []);
  fs.rmSync(folder.at('output.txt'));
  await folder.run(args);
  t.is(folder.read('output.txt'), 'Hello\n\n');
});

test('colour follows the terminal, NO_COLOR and FORCE_COLOR', async (t) => {
  t.true(wantsColour({ NO_COLOR: '' }, true));
  t.false(wantsColour({}, false));
  t.false(wantsColour({ TERM: 'dumb' }, true));
  t.false(wantsColour({ NO_COLOR: '1' }, true));
  t.false(wantsColour({ FORCE_COLOR: '0' }, true));
  const { run } = workspace(t, { 'a.but': '\\k{none}' });
  t.regex((await run(['--text', 'a.but'], { env: { FORCE_COLOR: '1' } })).stderr, /\x1b\[/);
  t.notRegex((await run(['--text', 'a.but'])).stderr, /\x1b/);
});

test('`-Cinput-charset` comes too late, and says what to use', async (t) => {
  const { status, stderr } = await workspace(t, { 'a.but': 'A.' }).run(['--text', '-Cinput-charset:latin1', 'a.but']);
  t.is(status, 0);
  t.regex(stderr, /has no effect[^]*use `--input-charset`/);
});
