import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { workspace } from '../support/command.js';
import { png } from '../support/images.js';

const PATIENCE_MS = 30_000;

/** Starts the command, and waits for its first build. `until` waits for what a change should bring about. */
async function watching(t, files, args) {
  const folder = workspace(t, files);
  const { child, closed, printed } = folder.start(['--watch', ...args]);

  async function until(isDone) {
    for (const deadline = Date.now() + PATIENCE_MS; !isDone(); await setTimeout(10)) {
      if (Date.now() > deadline || child.exitCode !== null)
        t.fail(`still waiting for ${isDone}, after:\n${printed.stderr}`);
    }
    t.pass();
  }

  const shows = (...words) => until(() => folder.read('output.txt').trim().split(/\s+/).join() === words.join());
  const fails = () => until(() => printed.stderr.endsWith('Failed. Watching for changes.\n'));
  await until(() => printed.stderr.includes('Watching'));
  return { ...folder, child, closed, printed, until, shows, fails };
}

test('an edit to an included file rebuilds, however it is saved', async (t) => {
  const run = await watching(t, { 'a.but': '\\include{sub/b.but}\n', 'sub/b.but': 'one' }, ['--text', 'a.but']);
  run.write('sub/b.but', 'two');
  await run.shows('two');
  for (const word of ['three', 'four']) {
    run.write('sub/b.new', word);
    fs.renameSync(run.at('sub/b.new'), run.at('sub/b.but'));
    await run.shows(word);
  }
});

test('a glob gains and loses matches, in new folders too', async (t) => {
  const run = await watching(t, { 'a.but': '\\include{ch/**/*.but}\n', 'ch/1.but': 'one' }, ['--text', 'a.but']);
  run.write('ch/2.but', 'two');
  await run.shows('one', 'two');
  run.write('ch/3/deep/x.but', 'three');
  await run.shows('one', 'two', 'three');
  fs.rmSync(run.at('ch/1.but'));
  await run.shows('two', 'three');
});

test('an error keeps the last output until it is fixed', async (t) => {
  const run = await watching(t, { 'a.but': 'one' }, ['--text', 'a.but']);
  run.write('a.but', '\\k{none}');
  await run.fails();
  t.is(run.read('output.txt'), 'one\n\n');
  run.write('a.but', 'two');
  await run.shows('two');
});

test('a file may be missing at first, and its folder removed and made again', async (t) => {
  const run = await watching(t, { 'a.but': '\\include{x/y/b.but}\n', 'output.txt': '' }, ['--text', 'a.but']);
  for (const word of ['one', 'two']) {
    await run.fails();
    run.write('x/y/b.but', word);
    await run.shows(word);
    fs.rmSync(run.at('x'), { recursive: true });
  }
});

test('a source that is a symbolic link is watched where it leads', async (t) => {
  const run = await watching(t, { 'away/real.but': 'one', 'output.txt': '' }, ['--text', 'a.but']);
  fs.symlinkSync('away/real.but', run.at('a.but'));
  await run.shows('one');
  run.write('away/real.but', 'two');
  await run.shows('two');
});

test('a folder far above a source may be renamed and made again', async (t) => {
  const run = await watching(t, { 'x/y/z/a.but': 'one' }, ['--text', 'x/y/z/a.but']);
  for (const word of ['two', 'three']) {
    fs.renameSync(run.at('x'), run.at(`before-${word}`));
    run.write('x/y/z/a.but', word);
    await run.shows(word);
  }
  run.write('x/y/z/a.but', 'four');
  await run.shows('four');
});

test('the current folder may be renamed and made again', async (t) => {
  const run = await watching(t, { 'a.but': 'one' }, ['--text', 'a.but']);
  const moved = `${run.at('.')}-moved`;
  t.teardown(() => fs.rmSync(moved, { recursive: true }));
  fs.renameSync(run.at('.'), moved);
  await run.fails();
  run.write('output.txt', '');
  run.write('a.but', 'two');
  await run.shows('two');
});

for (const input of ['doc/sub/a.but', 'doc/sub/*.but']) {
  test(`any link on the way to ${input} may be given another target`, async (t) => {
    const files = { 'v1/sub/a.but': 'one', 'v2/sub/a.but': 'two', 'links/keep': '', 'output.txt': '' };
    const run = await watching(t, files, ['--text', input]);
    const link = (name, target) => {
      fs.symlinkSync(target, run.at('new'));
      fs.renameSync(run.at('new'), run.at(name));
    };
    link('links/current', '../v1');
    link('doc', 'links/current');
    await run.shows('one');
    link('links/current', run.at('v2'));
    await run.shows('two');
    run.write('v2/sub/a.but', 'three');
    await run.shows('three');
    link('links/current', '../doc');
    await run.fails();
    link('doc', 'v1');
    await run.shows('one');
  });
}

test('an interrupt ends a build that is under way', async (t) => {
  const extension = `import fs from 'node:fs';
    const text = (node) => { if (node.text === 'spin') for (fs.writeSync(2, 'Spinning'); ; ); };
    export default { name: 'slow', transform: { text } };`;
  const run = await watching(t, { 'a.but': 'one', 'slow.mjs': extension }, ['--text', '--extension=slow.mjs', 'a.but']);
  run.write('a.but', 'spin');
  await run.until(() => run.printed.stderr.includes('Spinning'));
  run.child.kill('SIGINT');
  t.deepEqual(await run.closed, [null, 'SIGINT']);
});

for (const turns of [1, 2, 3]) {
  test(`an interrupt at turn ${turns} of the event loop after writing is not lost`, async (t) => {
    const folder = workspace(t, { 'a.but': 'one' });
    const command = folder.hookingRenames(`(file) => {
      const after = (turns) => (turns ? setImmediate(after, turns - 1) : process.kill(process.pid, 'SIGTERM'));
      if (file.endsWith('output.txt')) after(${turns});
    }`);
    const { closed } = folder.start(['--watch', '--text', 'a.but'], { command });
    t.truthy(await Promise.race([closed, setTimeout(PATIENCE_MS, false, { ref: false })]));
    t.is(folder.read('output.txt'), 'one\n\n');
  });
}

test("a removed section's page goes, and other files stay", async (t) => {
  const files = { 'a.but': '\\C{a} A\n\n\\C{b} B\n', 'site/mine.html': '' };
  const run = await watching(t, files, ['--html', '--out-dir=site', 'a.but']);
  t.deepEqual(run.list('site'), ['Chapter1.html', 'Chapter2.html', 'Contents.html', 'mine.html']);
  run.write('a.but', '\\C{a} A\n');
  await run.until(() => run.list('site').join() === 'Chapter1.html,Contents.html,mine.html');
});

test('its own output, its cache and other files cause no build, and an interrupt ends it cleanly', async (t) => {
  const run = await watching(t, { 'a.but': 'one' }, ['--text', '--cache=kept', '*.but']);
  // A second watcher, which does read the other file, shows when the first has had time to react.
  const { printed } = run.start(['--watch', '--text=-', 'notes.txt']);
  await run.until(() => printed.stderr.includes('Watching'));
  for (const word of ['two', 'three']) {
    run.write('notes.txt', word);
    await run.until(() => printed.stdout.includes(word));
  }
  run.child.kill('SIGINT');
  t.deepEqual(await run.closed, [0, null]);
  t.regex(run.printed.stderr, /^Built 1 file in \d+ ms\. Watching for changes\.\n$/);
});

test('standard input cannot be watched', async (t) => {
  const { status, stderr } = await workspace(t).run(['--watch', '-']);
  t.is(status, 1);
  t.regex(stderr, /standard input cannot be watched/);
});

test('a changed image rebuilds the page that shows it', async (t) => {
  const files = { 'a.but': '\\image{b.png}{B}\n', 'b.png': png() };
  const run = await watching(t, files, ['--html=a.html', 'a.but']);
  const changed = png({ width: 8 });
  run.write('b.png', changed);
  await run.until(() => run.read('a.html').includes('width="8"'));
  const [, shown] = /<img [^>]*?src="([^"]*)"/.exec(run.read('a.html'));
  t.deepEqual(fs.readFileSync(run.at(shown)), changed);
});

test('an output that cannot be written is reported, and the watch goes on', async (t) => {
  const run = await watching(t, { 'a.but': 'one', 'output.txt/keep': '' }, ['--text', 'a.but']);
  t.regex(run.printed.stderr, /cannot write `output\.txt`: it is a folder[^]*Failed/);
  fs.rmSync(run.at('output.txt'), { recursive: true });
  run.write('output.txt', '');
  run.write('a.but', 'two');
  await run.shows('two');
});
