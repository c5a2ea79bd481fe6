import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'ava';
import { COMMAND, workspace } from '../support/command.js';
import { png } from '../support/images.js';

const HELLO = { 'a.but': 'Hello\n' };
const LONG = { 'a.but': 'A paragraph of a few words.\n\n'.repeat(20_000) };
const naming = (name) => ({ 'a.but': `\\cfg{text-filename}{${name}}\n\nHello\n` });

async function fails(t, running, message) {
  const { status, stderr } = await running;
  t.is(status, 1);
  t.regex(stderr, message);
  t.notRegex(stderr, /^ +at /m);
}

test('--out-dir is created, with the folders that a document names in it', async (t) => {
  const folder = workspace(t, naming('sub/a.txt'));
  await folder.run(['--text', '--man=man1/a.1', '--out-dir', 'x/y', 'a.but']);
  t.is(folder.read('x/y/sub/a.txt'), 'Hello\n\n');
  t.deepEqual(folder.list('x/y/man1'), ['a.1']);
});

test('a file is replaced whole, and keeps its permissions', async (t) => {
  const folder = workspace(t, { ...HELLO, 'output.txt': 'old' });
  fs.chmodSync(folder.at('output.txt'), 0o640);
  const reader = fs.openSync(folder.at('output.txt'));
  t.teardown(() => fs.closeSync(reader));
  await folder.run(['--text', 'a.but']);
  t.is(fs.readFileSync(reader, 'utf8'), 'old');
  t.is(folder.read('output.txt'), 'Hello\n\n');
  t.is(fs.statSync(folder.at('output.txt')).mode & 0o777, 0o640);
  t.deepEqual(folder.list(), ['a.but', 'output.txt']);
});

test('an error in the document, or in one name, leaves every earlier output', async (t) => {
  const folder = workspace(t, { ...HELLO, 'bad.but': '\\k{none}', 'output.txt': 'old', 'taken/x': '' });
  await fails(t, folder.run(['--text', 'bad.but']), /none/);
  await fails(t, folder.run(['--text', '--man=taken', 'a.but']), /cannot write `taken`: it is a folder/);
  await fails(t, folder.run(['--text', '--man=no/a.1', 'a.but']), /cannot write `no\/a.1`: no such file/);
  await fails(t, folder.run(['--text', '--out-dir=a.but', 'a.but']), /cannot write `a.but\/output.txt`: not a dir/);
  t.is(folder.read('output.txt'), 'old');
  t.deepEqual(folder.list(), ['a.but', 'bad.but', 'output.txt', 'taken']);
});

test('running out of room leaves earlier output, and nothing new', async (t) => {
  const long = `\\cfg{man-filename}{new/a.1}\n\n${'\\b x\n\n'.repeat(500)}`;
  const folder = workspace(t, { 'a.but': long, 'output.txt': 'old' });
  // Enough for the text, which is written first, but not for the man page.
  const command = ['bash', '-c', 'ulimit -f 5; exec "$@"', 'bash', ...COMMAND];
  await fails(t, folder.run(['--text', '--man', 'a.but'], { command }), /cannot write `new\/a.1`: file too large/);
  t.is(folder.read('output.txt'), 'old');
  t.deepEqual(folder.list(), ['a.but', 'output.txt']);
});

test('standard output that cannot be written is an error', async (t) => {
  const folder = workspace(t, { ...HELLO, 'read-only': '' });
  const stdout = fs.openSync(folder.at('read-only'), 'r');
  t.teardown(() => fs.closeSync(stdout));
  await fails(t, folder.run(['--text=-', 'a.but'], { stdout }), /cannot write to standard output/);
});

test('a long output reaches a pipe whole, and a closed pipe is no error', async (t) => {
  const folder = workspace(t, LONG);
  t.is((await folder.run(['--text=-', 'a.but'])).stdout, LONG['a.but']);
  const { child, closed, printed } = folder.start(['--text=-', '--man', 'a.but']);
  child.stdout.once('data', () => child.stdout.destroy());
  t.deepEqual(await closed, [0, null]);
  t.is(printed.stderr, '');
  t.deepEqual(folder.list(), ['a.but', 'output.1']);
});

test('an input is never overwritten, under any name', async (t) => {
  const folder = workspace(t, { 'a.but': '\\include{b.but}\n', 'b.but': 'Hello\n' });
  fs.symlinkSync('a.but', folder.at('soft'));
  fs.linkSync(folder.at('a.but'), folder.at('hard'));
  for (const name of ['a.but', './b.but', 'soft', 'hard']) {
    await fails(t, folder.run([`--text=${name}`, 'a.but']), /one of the inputs/);
  }
  const command = ['bash', '-c', 'exec "$@" < b.but', 'bash', ...COMMAND];
  await fails(t, folder.run(['--text=b.but', '-'], { command }), /one of the inputs/);
  t.deepEqual([folder.read('a.but'), folder.read('b.but')], ['\\include{b.but}\n', 'Hello\n']);
});

test('two outputs may not be one file, even through a link', async (t) => {
  const folder = workspace(t, HELLO);
  fs.symlinkSync('one', folder.at('two'));
  await fails(t, folder.run(['--text=one', '--man=two', 'a.but']), /same file as `one`/);
});

for (const [way, name, link] of [
  ['..', '../away/a.txt'],
  ['a linked folder', 'link/a.txt', '../away'],
  ['a link to a file that is not there yet', 'link', '../away/a.txt'],
]) {
  test(`a document leaves the output folder by ${way} only with --allow-outside`, async (t) => {
    const folder = workspace(t, { ...naming(name), 'out/keep': '', 'away/keep': '' });
    if (link) fs.symlinkSync(link, folder.at('out/link'));
    await fails(t, folder.run(['--text', '--out-dir=out', 'a.but']), /allow-outside/);
    t.deepEqual(folder.list('away'), ['keep']);
    await folder.run(['--text', '--out-dir=out', '--allow-outside', 'a.but']);
    t.is(folder.read('away/a.txt'), 'Hello\n\n');
  });
}

test('a link within the output folder, or to it, is followed and kept', async (t) => {
  const folder = workspace(t, { ...HELLO, 'real/target': 'old' });
  fs.symlinkSync('real', folder.at('out'));
  fs.symlinkSync('target', folder.at('real/output.txt'));
  await folder.run(['--text', '--out-dir=out', 'a.but']);
  t.is(folder.read('real/target'), 'Hello\n\n');
  t.is(fs.readlinkSync(folder.at('real/output.txt')), 'target');
});

test('a typed name may be anywhere, and so may those made from it', async (t) => {
  const folder = workspace(t, { ...HELLO, 'away/keep': '', 'out/keep': '' });
  fs.symlinkSync('../away', folder.at('out/link'));
  const names = ['--text=../away/t', `-Cman-filename:${folder.at('away/m')}`, '--info=link/i', '--winhelp=../away/w'];
  t.like(await folder.run([...names, '--man', '--out-dir=out', 'a.but']), { status: 0, stderr: '' });
  t.deepEqual(folder.list('away'), ['i', 'i-1', 'keep', 'm', 't', 'w.cnt', 'w.hlp']);
});

test('a typed name may be a pipe, or /dev/stdout', async (t) => {
  const folder = workspace(t, HELLO);
  execFileSync('mkfifo', [folder.at('pipe')]);
  const reading = folder.run(['pipe'], { command: ['cat'] });
  t.like(await folder.run(['--man=pipe', '--text=/dev/stdout', 'a.but']), { status: 0, stdout: 'Hello\n\n' });
  t.regex((await reading).stdout, /^Hello$/m);
  t.true(fs.statSync(folder.at('pipe')).isFIFO());
});

test('a page is replaced only once the new pages and images that it leads to are in place', async (t) => {
  const folder = workspace(t, { 'a.but': '\\C{a} A\n\n\\image{b.png}{B}\n', 'b.png': png() });
  const args = ['--html', '--out-dir=site', 'a.but'];
  await folder.run(args);
  folder.write('a.but', `${folder.read('a.but')}\n\\C{c} C\n`);
  folder.write('b.png', png({ width: 8 }));
  const command = folder.hookingRenames("(file) => file.includes('/site/') && console.log(file.split('/site/')[1])");
  const { stdout } = await folder.run(args, { command });
  t.regex(stdout, /^Chapter2\.html\nimages\/\w+\.png\nContents\.html\nChapter1\.html\n/);
});

/** Runs the command so that it gets `signal` when every file is staged and none is in place. */
async function signalledWhileWriting(folder, signal) {
  const command = folder.hookingRenames(`() => process.kill(process.pid, '${signal}')`);
  return (await folder.start(['--text', '--man', '--out-dir=out', 'a.but'], { command }).closed)[1];
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  test(`${signal} while writing takes effect once the files are in place`, async (t) => {
    const folder = workspace(t, HELLO);
    t.is(await signalledWhileWriting(folder, signal), signal);
    t.deepEqual(folder.list('out'), ['output.1', 'output.txt']);
  });
}

test('what a killed run left is removed by the next, and what another may be writing is not', async (t) => {
  const folder = workspace(t, HELLO);
  await signalledWhileWriting(folder, 'SIGKILL');
  const [left] = folder.list('out');
  const kept = [left.replace(/\d+/, process.pid), left.replace(/\.\w*(-\d+)$/, '.elsewhere$1'), '.halibut-js-notes'];
  const old = '.halibut-js-1-abc-0';
  for (const name of [...kept, old]) folder.write(`out/${name}`, '');
  for (const name of [old, '.halibut-js-notes']) fs.utimesSync(folder.at(`out/${name}`), 0, 0);
  await folder.run(['--text', '--out-dir=out', 'a.but']);
  t.deepEqual(folder.list('out'), [...kept, 'output.txt'].sort());
});
