import test from 'ava';
import { compileSource, placesOf, textOf } from '../../support/compile.js';
import { lines } from '../../support/text.js';

/** Checks the text of some paragraphs. Each expected line is a string; the last blank one is implied. */
const sets = test.macro(async (t, config, paragraphs, expected) => {
  const result = await compileSource(paragraphs.join('\n\n'), { config });
  t.is(textOf(result), lines(...expected, ''));
});

const NARROW = { 'text-width': 20, 'text-indent': 4 };

test(
  'title, headings and body',
  sets,
  NARROW,
  [
    '\\title Tea',
    'Before.',
    '\\C{c} Water',
    'Boil it, but only once, and pour.',
    '\\H{h} Heat',
    '\\S{s} Gas',
    '\\U End',
  ],
  [
    '          Tea',
    '          ===',
    '',
    'Before.',
    '',
    'Chapter 1: Water',
    '----------------',
    '',
    '    Boil it, but only',
    '    once, and pour.',
    '',
    '1.1 Heat',
    '',
    '1.1.1 Gas',
    '',
    'End',
    '---',
  ],
);

test('styles, with the marks that the charset can hold', async (t) => {
  const source = '\\e{a} \\s{b} \\c{c} \\cw{d} \\q{e} \\e{f}\\e{g} \\W{https://example.org}{h}';
  t.is(textOf(await compileSource(source)), "_a_ *b* `c' d `e' _fg_ h\n\n");
  t.is(textOf(await compileSource(source, { config: { 'text-charset': 'UTF-8' } })), '_a_ *b* ‘c’ d ‘e’ _fg_ h\n\n');
});

test(
  'inline code breaks at a hyphen, but not at a space',
  sets,
  { 'text-width': 6, 'text-indent': 0 },
  ['\\cw{ls -l /tmp} a\\_b\\-cdefg'],
  ['ls -', 'l /tmp', 'a b-cdefg'],
);

test(
  'a closing mark counts as wide as the opening one',
  sets,
  { 'text-width': 5, 'text-indent': 0, 'text-emphasis': ['<', '>>>'] },
  ['a \\e{b} c'],
  ['a <b>>>', 'c'],
);

test(
  'lists, continuations, quotations, code and rules',
  sets,
  NARROW,
  [
    '\\b One two three four five six',
    '\\lcont{\n\\n Inner\n\n\\rule\n\n}',
    '\\dt Term',
    '\\dd Meaning',
    '\\quote{Said}',
    '\\c a  b\n\\c\n\\c c',
  ],
  [
    ' -  One two three four',
    '    five six',
    '',
    '     1. Inner',
    '',
    '    --------------------',
    '',
    'Term',
    '',
    '    Meaning',
    '',
    '  Said',
    '',
    '  a  b',
    '  ',
    '  c',
  ],
);

test('a wide bullet takes room from the first line, or all of it', async (t) => {
  const set = async (width) =>
    textOf(
      await compileSource('\\b a b c', { config: { 'text-indent': 0, 'text-width': width, 'text-bullet': '(one)' } }),
    );
  t.is(await set(9), lines(' (one)a b', '    c', ''));
  t.is(await set(5), lines(' (one)', '    a', '    b', '    c', ''));
});

test(
  'headings wrap, and each line is aligned and underlined',
  sets,
  {
    ...NARROW,
    'text-chapter-align': 'center',
    'text-chapter-numeric': true,
    'text-chapter-underline': '+-',
    'text-section-underline': [[0, '~']],
    'text-section-shownumber': [[1, false]],
  },
  ['\\C{c} On the making of a good pot', '\\H{h} On the warming of the pot', '\\S{s} Why'],
  [
    ' 1: On the making of a',
    ' +-+-+-+-+-+-+-+-+-+-+-',
    '        good pot',
    '        +-+-+-+-',
    '',
    '1.1 On the warming of',
    '~~~~~~~~~~~~~~~~~~~~~',
    '    the pot',
    '    ~~~~~~~',
    '',
    '    Why',
    '    ~~~',
  ],
);

test(
  'wide characters are underlined and wrapped by their columns',
  sets,
  { 'text-charset': 'UTF-8', 'text-width': 7, 'text-indent': 0, 'text-title-align': 'left' },
  ['\\title 日本e\u0301', '日本 語 𠀋𠀋 ab'],
  ['日本e\u0301', '═════', '', '日本 語', '𠀋𠀋 ab'],
);

test(
  "a citation's label is marked word by word in its own entry",
  sets,
  {},
  ['See \\k{b}.', '\\B{b} Book', '\\BR{b} \\e{a b}'],
  ['See _a b_.', '', '_a__ __b_ Book'],
);

test('version IDs come last, unless they are turned off', async (t) => {
  const source = '\\versionid v\\e{1}\n\nText';
  t.is(textOf(await compileSource(source)), 'Text\n\n[v_1_]\n');
  t.is(textOf(await compileSource(source, { config: { 'text-versionid': false } })), 'Text\n\n');
});

test('the file has the name and the charset that are asked for', async (t) => {
  const { files } = await compileSource('caf\\u00e9', {
    config: { 'text-charset': 'ISO-8859-1', 'text-filename': 'a.txt' },
  });
  t.like(files, [{ path: 'a.txt', mediaType: 'text/plain; charset=ISO-8859-1' }]);
  t.is(Buffer.from(files[0].contents).toString('latin1'), 'café\n\n');
});

test('a character gives way to its fallback, or is left out with a warning', async (t) => {
  const result = await compileSource('\\u00e9{e} a\n\nb \\u00df naïve\n\n\\cfg{text-bullet}{\\u2605}');
  t.is(textOf(result), 'e a\n\nb  nave\n\n');
  t.deepEqual(placesOf(result).sort(), ['3:12 missing-character', '3:3 missing-character', '5:1 missing-character']);
});

test('a code line that is too wide is kept, with a warning', async (t) => {
  const result = await compileSource('\\c 123456\n\\c 1234567', { config: { 'text-width': 10, 'text-indent': 0 } });
  t.is(textOf(result), '  123456\n  1234567\n\n');
  t.deepEqual(placesOf(result), ['2:4 code-line-too-wide']);
});

test('a word that is no alignment means left, with a warning', async (t) => {
  const result = await compileSource('\\cfg{text-title-align}{centred}\n\n\\title T');
  t.is(textOf(result), 'T\n=\n\n');
  t.like(result.diagnostics, [{ code: 'bad-setting', line: 1, help: 'did you mean `centre`?' }]);
});

test(
  'a rule or an underline with no width draws nothing',
  sets,
  { 'text-rule': '', 'text-charset': 'UTF-8', 'text-chapter-underline': '\u0301' },
  ['\\rule', '\\U A'],
  ['', '', 'A', ''],
);

test(
  'negative measures lose no text',
  sets,
  { 'text-width': -5, 'text-indent': -2, 'text-listitem-indent': -9 },
  ['\\C{c} A', 'b c'],
  ['Chapter 1: A', '------------', '', 'b', 'c'],
);
