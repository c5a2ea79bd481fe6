// The additions in the formats that have only characters to draw with.
import test from 'ava';
import fc from 'fast-check';
import { compileSource, textOf } from '../support/compile.js';
import { paragraphs } from '../support/text.js';
import { readHelpFile } from './winhelp/read-help-file.js';

const linesOf = async (source, config) =>
  textOf(await compileSource(source, { config }))
    .trimEnd()
    .split('\n');
const roffOf = async (source) => textOf(await compileSource(source, { formats: ['man'] }));
const NARROW = { 'text-indent': 0, 'text-width': 30 };

test('columns are aligned, and only the long one is wrapped', async (t) => {
  const source =
    '\\table{lrl}\n\\th Tea \\| g \\| Note\n\\tr Assam \\| 12 \\| strong enough for any morning\n\\tr Mint \\| 3 \\|';
  t.deepEqual(await linesOf(source, NARROW), [
    'Tea     g  Note',
    '-----  --  -------------------',
    'Assam  12  strong enough for',
    '           any morning',
    '',
    'Mint    3',
  ]);
});

test('wide characters count as two columns', async (t) => {
  const lines = await linesOf('\\tr \u8336\u8449 \\| a\n\\tr b \\| c', { 'text-charset': 'UTF-8' });
  t.deepEqual(lines, ['\u8336\u8449  a', 'b     c']);
});

test('joined cells are boxed', async (t) => {
  t.deepEqual(await linesOf('\\th both \\| \\<\n\\tr a\\br b\\br c\\br d \\| x\n\\tr \\^ \\| y'), [
    '+-------+',
    '| both  |',
    '+=======+',
    '| a | x |',
    '| b +---+',
    '| c | y |',
    '| d |   |',
    '+---+---+',
  ]);
});

test('a table that is too wide becomes records, in text and in man', async (t) => {
  const long = 'w'.repeat(40);
  const source = `\\th One \\| Two\n\\tr ${long} \\| ${long}\n\\tr b \\| \\^`;
  t.deepEqual(await linesOf(source), [`One: ${long}`, `Two: ${long}`, '', 'One: b', `Two: ${long}`]);
  t.true((await roffOf(source)).endsWith(`.PP\nOne: b\n.br\nTwo: ${long}\n`));
});

test('any table keeps every word, within the width if its words fit', async (t) => {
  const cell = fc.oneof(fc.nat(12), fc.nat(3), fc.constantFrom('\\<', '\\^'));
  const grid = fc
    .integer({ min: 1, max: 5 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }));
  let built = 0;
  const property = fc.asyncProperty(grid, fc.nat(4), fc.integer({ min: 12, max: 80 }), async (rows, headers, width) => {
    let count = 0;
    const textIn = (each) =>
      typeof each === 'string' ? each : Array.from({ length: each }, () => `w${count++}x`).join(' ');
    const source = rows
      .map((row, at) => `${at < headers ? '\\th' : '\\tr'} ${row.map(textIn).join(' \\| ')}`)
      .join('\n');
    const result = await compileSource(source, {
      formats: ['text', 'man'],
      config: { 'text-indent': 0, 'text-width': width },
    });
    if (!result.ok) return result.diagnostics.every(({ code }) => code === 'impossible-span');
    built++;
    const hasAll = (name) => new Set(textOf(result, name).match(/w\d+x/g)).size === count;
    return (
      hasAll('output.txt') &&
      hasAll('output.1') &&
      textOf(result)
        .split('\n')
        .every((line) => line.length <= width)
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
  t.true(built > 50);
});

test('man has a table for tbl, in which no cell is taken for a command', async (t) => {
  const roff = await roffOf('\\table{lr}\n\\th a \\| b\n\\tr _ \\| T\\{\n\\tr .TE \\| x\\u0009T\\}');
  t.true(roff.startsWith(`'\\" t\n`));
  t.true(roff.endsWith('.TS\nlB rB\nl r.\na\tb\n_\n\\&_\t\\&T{\n\\&.TE\tT{\nx\tT}\nT}\n.TE\n'));
});

test('a line break ends a line, and is a space in a menu or an argument', async (t) => {
  const source = paragraphs('\\C{a} One\\br two', 'three \\br .four');
  const result = await compileSource(source, { formats: ['text', 'man', 'info', 'winhelp'] });
  t.regex(textOf(result, 'output.txt'), /^ +three\n +\.four$/m);
  t.true(textOf(result, 'output.1').endsWith('.SH "One two"\n.PP\nthree\n.br\n\\&.four\n'));
  t.regex(textOf(result, 'output.info-1'), /^\* Chapter 1:: One two$/m);
  t.true(
    JSON.stringify(readHelpFile(result.files.find(({ path }) => path === 'output.hlp').contents)).includes(
      'three\\n.four',
    ),
  );
});

test("footnotes follow their chapter, but stay in WinHelp's topic, and do not look like citations", async (t) => {
  const source = paragraphs('\\C{a} A', 'x\\footnote{first} \\k{b}', '\\H{s} S', '\\B{b} Book', '\\C{c} C');
  const result = await compileSource(source, { formats: ['text', 'winhelp'] });
  t.regex(textOf(result), /x\[\^1\] \[1\].*\[1\] Book.*\[\^1\] first.*Chapter 2/s);
  t.regex(JSON.stringify(readHelpFile(result.files[1].contents)), /\[\^1\] first.*Book/);
});
