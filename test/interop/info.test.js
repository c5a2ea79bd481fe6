import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compileSource, folderWith } from '../support/compile.js';
import { matchesHalibut } from './generator/index.js';
import {
  fixedWidthSettings,
  level,
  measure,
  pattern,
  someOf,
  STATELESS_CHARSETS,
  suffix,
  underline,
} from './support/text-settings.js';

function settings(random) {
  const keyword = () => random.repeat(0, 1, () => `${random.pick(['k', 'sec-', 'Topic'])}${random.int(0, 4)}`);
  const entry = () => ['dir-entry', 'Tools', random.pick(['Kettle', 'Café: x']), 'Boils water † fast', ...keyword()];
  return someOf(random, 'info-', [
    ...fixedWidthSettings(random),
    ['filename', random.pick(['manual.info', 'manual', 'a.info.b'])],
    ['charset', random.pick(STATELESS_CHARSETS)],
    ['max-file-size', random.pick([0, 1, random.int(200, 3000)])],
    ['index-width', measure(random, 5, 50)],
    ['section-suffix', suffix(random)],
    // Halibut never finishes an index whose underline is empty.
    ['underline', ...pattern(random)],
    ['title-underline', ...underline(random)],
    ['chapter-underline', ...pattern(random)],
    ['section-underline', ...level(random), ...underline(random)],
    ['section-underline', ...level(random), ...underline(random)],
    entry(),
    entry(),
  ]);
}

function isExcused({ sources, ours, stderr }) {
  // We give repeated warnings as one, so not every line is named.
  if (!ours.ok) return stderr.includes('in node names') && stderr.includes('used with different case');
  // After an index mark with no words of its own, Halibut loses the later marks of the paragraph.
  return sources.some((source) => /\\(?:I|ii?)(?:\\\w+)?\{(?:\\[kK#]\{|(?:\\\w+\{\})*\})/.test(source));
}

test('generated documents match Halibut', matchesHalibut, {
  format: 'info',
  settings,
  isExcused,
  maxSkipped: 0.2,
});

const MANUAL = String.raw`
\cfg{info-filename}{tea.info}

\cfg{info-charset}{UTF-8}

\cfg{info-dir-entry}{Drinks}{Tea}{How to brew}

\cfg{info-dir-entry}{Drinks}{Serving}{How to serve}{serve}

\title Thé: a guide

\C{water} Water, and 日本語: (why)

${'Fresh wåter. '.repeat(100)} Then see \k{pour}.

\H{heat} Heat

Use a \i{kettle}.

\C{serve} Serving

\H{pour} Pouring

Mind the \i{spout}.

\U Last words

Enjoy.
`;

async function writeManual(t, maxFileSize) {
  const { files } = await compileSource(MANUAL, { formats: ['info'], config: { 'info-max-file-size': maxFileSize } });
  t.is(files.length > 2, maxFileSize > 0);
  return folderWith(t, Object.fromEntries(files.map((file) => [file.path, file.contents])));
}

function run(folder, command, ...args) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', TERM: 'vt100', INFOPATH: folder, HOME: folder };
  return execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe', timeout: 20_000 });
}

/** Types `keys` into `info`, and gives the node that it is then showing. */
function nodeAfter(folder, keys) {
  const shown = path.join(folder, 'shown');
  fs.rmSync(shown, { force: true });
  fs.writeFileSync(path.join(folder, 'keys'), `${keys}\x1bxprint-node\nq`);
  // It takes keys only on a terminal, which `script` provides.
  run(folder, 'script', '-qec', 'INFO_PRINT_COMMAND=">shown" info --file=./tea.info --restore=keys', '/dev/null');
  return fs.readFileSync(shown, 'utf8');
}

for (const [kind, maxFileSize] of [
  ['one file', 0],
  ['split files', 500],
]) {
  test(`GNU info follows the menus of ${kind}`, async (t) => {
    const folder = await writeManual(t, maxFileSize);
    const read = (...args) => run(folder, 'info', '--file=./tea.info', '--output=-', ...args);
    t.regex(read('Chapter 2', 'Section 2.1'), /Mind the spout/);
    t.regex(read('Last words'), /Enjoy/);
    t.deepEqual(read('--subnodes').match(/(?<=Node: )[^,]+/g), [
      'Top',
      'Chapter 1',
      'Section 1.1',
      'Chapter 2',
      'Section 2.1',
      'Last words',
      'Index',
    ]);
  });

  test(`GNU info follows the references and the index of ${kind}`, async (t) => {
    const folder = await writeManual(t, maxFileSize);
    t.regex(nodeAfter(folder, 'mChapter 1\nfSection 2.1\n'), /Mind the spout/);
    // Tab moves to the next reference, and Return follows it.
    t.regex(nodeAfter(folder, 'mIndex\n\t\n'), /Use a kettle/);
    t.regex(nodeAfter(folder, 'mIndex\n\t\t\n'), /Mind the spout/);
  });
}

test('install-info takes the directory entries, and GNU info follows them', async (t) => {
  const folder = await writeManual(t, 500);
  run(folder, 'install-info', 'tea.info', 'dir');
  t.regex(run(folder, 'info', '--output=-', 'Tea'), /Thé: a guide/);
  t.regex(run(folder, 'info', '--output=-', 'Serving'), /^Chapter 2: Serving$/m);
});
