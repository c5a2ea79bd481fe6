// A format that is not linear fails these by running out of memory or time.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { foldDiagnostics } from 'halibut-js';
import { compileSource, folderWith, textOf } from '../support/compile.js';
import { times } from '../support/text.js';
import { streamsOf } from '../formats/paper/printed.js';

const CLI = path.join(import.meta.dirname, '../../dist/cli.js');
const LAST_WORD = 'mummum';

/** Builds every format in a small heap. Those whose text is plain to see must reach the end of the document. */
const buildsWhole = test.macro(async (t, source, warnings = /^$/) => {
  const cwd = folderWith(t, { 'main.but': `${source} \\cw{${LAST_WORD}}` });
  // With a page for each of 50,000 sections, the time would go on making files.
  const args = ['--max-old-space-size=512', CLI, '-Chtml-leaf-level:0', '-Cchm-leaf-level:1', '-Cinfo-max-file-size:0'];
  const { stderr } = await promisify(execFile)(process.execPath, [...args, 'main.but'], { cwd });
  t.regex(stderr, warnings);
  const read = (name) => fs.readFileSync(path.join(cwd, name));
  for (const name of ['output.txt', 'Manual.html', 'output.1', 'output.info', 'output.ps']) {
    t.true(read(name).includes(LAST_WORD), name);
  }
  t.true(streamsOf(read('output.pdf')).includes(LAST_WORD));
  t.is(read('output.chm').toString('latin1', 0, 4), 'ITSF');
  t.is(read('output.hlp').readUInt32LE(12), read('output.hlp').length);
});

test.serial('a 5 MB paragraph', buildsWhole, 'some plain words \\e{and} more\n'.repeat(170_000));

test.serial(
  'a 1 MB word',
  buildsWhole,
  'x'.repeat(1_000_000),
  /^main\.but:1: warning\[off-page\]: the line with `x+\.{3}x+` runs .*\n( .*\n)+\n?$/,
);

test.serial(
  '50,000 sections',
  buildsWhole,
  times(50_000, (n) => `\n\n${n % 100 === 0 ? '\\C' : '\\H'}{k${n}} Title\n\nSee \\k{k${n}}.`),
);

test.serial('50,000 index terms', buildsWhole, `\\C{a} Title${times(50_000, (n) => `\n\n\\i{term ${n}}`)}`);

test.serial('a table shown as records does not search its headers for each cell', async (t) => {
  const rows = `${'\\th \\|\n'.repeat(20_000)}\\th a \\| b\n${'\\tr 1 \\| 2\n'.repeat(20_000)}\\tr 3 \\| ${'x'.repeat(99)}`;
  t.regex(textOf(await compileSource(rows)), /\na: 3\nb:\s+x{99}\n/);
});

test.serial('misspelt Info directory entries are not each compared with every keyword', async (t) => {
  const sections = times(20_000, (n) => `\\C{section-${n}} Title\n\n`);
  const entries = times(20_000, (n) => `\\cfg{info-dir-entry}{a}{b}{c}{sectoin-${n}}\n`);
  const { diagnostics } = await compileSource(sections + entries, {
    formats: ['info'],
    config: { 'info-max-file-size': 0 },
  });
  t.is(diagnostics[0].help, 'did you mean `section-0`?');
  t.regex(foldDiagnostics(diagnostics).at(-1).message, /19995 more/);
});
