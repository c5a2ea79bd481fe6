import test from 'ava';
import { compileSource, placesOf, textOf } from '../../support/compile.js';

const compileMan = (source, config) => compileSource(source, { formats: ['man'], config });

/** Checks the lines after `.TH`. */
const writes = test.macro(async (t, config, paragraphs, expected) => {
  const lines = textOf(await compileMan(paragraphs.join('\n\n'), config)).split('\n');
  t.deepEqual(lines.slice(lines.indexOf('.TH') + 1, -1), expected);
});

test('the head of a page', async (t) => {
  const result = await compileMan(
    '\\versionid v1\n\n\\title Unused\n\n\\cfg{man-identity}{make-it}{1}{May "03"}{}{lost}',
  );
  t.is(result.files[0].path, 'output.1');
  t.deepEqual(textOf(result).split('\n'), [
    '.\\" v1',
    '.ie \\n(.g .ds Aq \\(aq',
    ".el       .ds Aq '",
    '.TH "make\\(hyit" "1" "May\\ ""03"""',
    '',
  ]);
});

const HEADINGS = ['\\C{c} One', '\\H{h} Two', '\\S{s} Three'];

test('headings', writes, {}, HEADINGS, ['.SH "One"', '.SS "Two"', '.SS "Three"']);

test('headings with numbers, from a depth', writes, { 'man-headnumbers': true, 'man-mindepth': 1 }, HEADINGS, [
  '.SH "Section 1.1 Two"',
  '.SS "Section 1.1.1 Three"',
]);

test(
  'styles and quotes',
  writes,
  {},
  ['\\e{a} \\s{b} \\q{c} \\c{d}\\cw{e}'],
  ['.PP', "\\fIa\\fP \\fBb\\fP `c' \\fBd\\fP\\fBe\\fP"],
);

test(
  'hyphens and apostrophes are literal from the first code on',
  writes,
  {},
  ["a-b\\-c'd\\_e \\c{f} a-b\\-c'd"],
  ['.PP', "a-b\\(hyc'd\\ e \\fBf\\fP a-b\\-c\\*(Aqd"],
);

test(
  'lists and quotations',
  writes,
  {},
  ['\\b A', '\\lcont{\\n B}', '\\dt C', '\\dt D', '\\dd E', '\\dd F', '\\quote{G}', '\\B{b} H', '\\nocite{b}'],
  [
    '.IP "\\fB\\(bu\\fP"',
    'A',
    '.RS',
    '.IP "1"',
    'B',
    '.RE',
    '.IP "C"',
    '',
    '.IP "D"',
    'E',
    '.IP ""',
    'F',
    '.RS',
    '.PP',
    'G',
    '.RE',
    '.IP "[1]"',
    'H',
  ],
);

test(
  'code, with emphasis counted in characters',
  writes,
  { 'man-charset': 'UTF-8' },
  ["\\c .a -x 'y'\n\\c 𝒜bc\n\\e bi"],
  ['.PP', '.nf', '\\&.a\\ \\-x\\ \\*(Aqy\\*(Aq', '\\fB𝒜\\fP\\fIb\\fPc', '.fi'],
);

test(
  'a rule, whose character cannot end the request',
  writes,
  { 'man-rule': "'" },
  ['\\rule'],
  ['.PP', ".ie t \\u\\l'\\n(.lu-\\n(.iu'\\d", ".el \\l'\\n(.lu-\\n(.iu\\&\\*(Aq'"],
);

test(
  'a character is written as itself, by its name, or as its fallback',
  writes,
  { 'man-charset': 'ASCII' },
  ['α \\u2014{--} \\u00e9{e}'],
  ['.PP', '\\(*a \\(em e'],
);

test(
  'text never starts a request',
  writes,
  {},
  ['.so a', "'so b", 'é.so c', '\\u2019so d', 'e\\u000a.so f', '\\c é.so g'],
  [
    '.PP',
    '\\&.so a',
    '.PP',
    "\\&'so b",
    '.PP',
    '\\&.so c',
    '.PP',
    "\\&'so d",
    '.PP',
    'e',
    '\\&.so f',
    '.PP',
    '.nf',
    '\\&.so\\ g',
    '.fi',
  ],
);

test(
  'text never starts an escape or leaves an argument',
  writes,
  {},
  ['\\U "a" \\\\fB\\u000a.so b', '\\\\n(x `'],
  ['.SH """a"" \\efB .so b"', '.PP', '\\en(x \\`'],
);

test('a version ID stays a comment', async (t) => {
  t.true(textOf(await compileMan('\\versionid a\\u000a.so b')).startsWith('.\\" a\n.\\" .so b\n'));
});

test('a byte that is a backslash is escaped, and markup is ASCII in any charset', async (t) => {
  const { files } = await compileMan('\\e{表}', { 'man-charset': 'Shift-JIS' });
  t.true(Buffer.from(files[0].contents).toString('latin1').endsWith('\\fI\x95\\e\\fP\n'));
});

test('a missing character is warned of, and a charset that would break the markup is refused', async (t) => {
  t.deepEqual(placesOf(await compileMan('α é')), ['1:3 missing-character']);
  for (const charset of ['UTF-16', 'UTF-16LE-NO-BOM', 'ISO-2022-KR']) {
    t.deepEqual(placesOf(await compileMan(`\\cfg{man-charset}{${charset}}`)), ['1:1 unsuitable-charset']);
  }
});
