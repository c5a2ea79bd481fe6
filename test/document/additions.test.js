import { execFileSync } from 'node:child_process';
import test from 'ava';
import { defineExtension, plainText, renderTree } from 'halibut-js';
import { compileSource, placesOf, textOf } from '../support/compile.js';
import { paragraphs } from '../support/text.js';

/** The document that a format gets, given the kinds that it draws. */
async function documentOf(source, draws, options = {}) {
  let seen;
  const render = (document) => ((seen = document), []);
  const extensions = [
    defineExtension({ name: 'spy', formats: { spy: { draws, render } } }),
    ...(options.extensions ?? []),
  ];
  const { diagnostics } = await compileSource(source, { ...options, formats: ['spy'], extensions });
  if (diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics));
  return seen;
}

const ALL = ['lineBreak', 'image', 'imageBlock', 'footnote', 'note', 'table', 'figure'];
const PICTURE = '\\image{https://example.org/a.png}';
const EVERYTHING = paragraphs(
  '\\C{one} One',
  '\\caption{pic} alpha',
  `${PICTURE}{bravo}`,
  `charlie\\br delta ${PICTURE}{echo}{16}\\footnote{foxtrot \\i{golf}}`,
  '\\caption{tab} hotel\n\\th india \\| \\<\n\\tr juliet \\| kilo',
  '\\warning{lima} mike\n\n\\lcont{november}',
  '\\H{two} Two',
  '\\link{one}{oscar} \\k{tab} \\K{pic}',
  '\\C{three} Three',
);
const WORDS = 'alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november oscar'.split(' ');

test('a format that draws no addition gets every word, in kinds that Halibut has', async (t) => {
  const document = await documentOf(EVERYTHING);
  t.deepEqual(renderTree(document, {}).trim().split('\n\n'), [
    'Chapter 1 One',
    'Figure 1.1: alpha',
    'bravo',
    'charlie delta echo[1]',
    'Table 1.1: hotel',
    'india',
    'juliet | kilo',
    'Warning: lima',
    'mike',
    'november',
    'Section 1.1 Two',
    'oscar table 1.1 Figure 1.1',
    '[1] foxtrot golf',
    'Chapter 2 Three',
  ]);
  t.is(renderTree(document, Object.fromEntries(ALL.map((kind) => [kind, () => 'MET']))).includes('MET'), false);
  const [one, two] = document.sections;
  t.is(document.targets.get('tab'), one);
  t.is(two.blocks[0].children[0].target, one);
  t.is(document.index[0].marks[0].section, two);
});

test('`renderTree` gives the words of a kind that it has no function for', async (t) => {
  const text = renderTree(await documentOf(EVERYTHING, ALL), {});
  t.deepEqual(
    WORDS.filter((word) => !text.includes(word)),
    [],
  );
});

test('a transform visits the words of every addition', async (t) => {
  const transform = { text: (node) => ({ ...node, text: node.text.toUpperCase() }) };
  const text = renderTree(await documentOf(EVERYTHING, ALL, { extensions: [{ name: 'loud', transform }] }), {});
  t.deepEqual(
    WORDS.filter((word) => !text.includes(word.toUpperCase())),
    [],
  );
});

test('a macro or an extension wins over an added command or setting', async (t) => {
  t.is(textOf(await compileSource('\\define{tr} M\n\n\\define{note} N\n\n\\note a \\tr')), 'N a M\n\n');
  const commands = { image: { expand: () => 'own' } };
  const formats = { code: { settings: { language: { default: '' } }, render: () => [] } };
  const source = '\\cfg{code-language}{theirs}\n\n\\image\n\n\\c x';
  const { preamble } = await documentOf(source, ALL, { extensions: [{ name: 'old', commands, formats }] });
  t.like(preamble, [{ children: [{ text: 'own' }] }, { language: undefined }]);
});

test('rows that follow each other make one table, and joined cells become spans', async (t) => {
  const source =
    'Before\n\\table{lcr}\n\\th a \\| \\< \\| b\n\n\\tr c\nd \\| \\< \\|\n\\tr \\^ \\| \\^ \\| e\n\\table{l}\n\\tr f';
  const [, table, second] = (await documentOf(source, ALL)).preamble;
  const shown = ({ children, column, columnSpan, rowSpan }) =>
    `${plainText(children)}@${column} ${columnSpan}x${rowSpan}`;
  t.deepEqual(table.alignments, ['left', 'centre', 'right']);
  t.deepEqual(
    table.rows.map(({ isHeader, cells }) => [isHeader, ...cells.map(shown)]),
    [
      [true, 'a@0 2x1', 'b@2 1x1'],
      [false, 'c d@0 2x2', '@2 1x1'],
      [false, 'e@2 1x1'],
    ],
  );
  t.is(second.rows.length, 1);
});

test('captions and footnotes are numbered within their chapters', async (t) => {
  const code = (keyword) => `\\caption{${keyword}} c\\footnote{f}\n\n\\c x`;
  const source = paragraphs(
    '\\cfg{example}{Listing}',
    code('a'),
    '\\A{x} X',
    code('b'),
    '\\H{y} Y',
    code('c'),
    '\\U Z',
    code('d'),
  );
  const figures = [...(await documentOf(source, ALL)).targets.values()].filter(({ kind }) => kind === 'figure');
  t.deepEqual(
    figures.map(({ label, children }) => `${plainText(label)} ${children[1].number}`),
    ['Listing 1 1', 'Listing A.1 1', 'Listing A.2 2', 'Listing 2 1'],
  );
});

test('code takes its language from `\\code`, or else from the last setting before it', async (t) => {
  const source = paragraphs('\\c a', '\\cfg{code-language}{c}', '\\code{js}\n\\c b', '\\c c', '\\code{}', '\\c d');
  const { preamble } = await documentOf(source, ALL, { config: { 'code-language': 'go' } });
  t.deepEqual(
    preamble.map(({ language }) => language),
    ['go', 'js', 'c', ''],
  );
});

test("Info keeps the author's words beside its own pointer", async (t) => {
  const result = await compileSource('\\C{a} A\n\n\\link{a}{this one}.', { formats: ['info'] });
  t.regex(textOf(result, 'output.info-1'), /^this one \(\*Note Chapter 1::\)\.$/m);
});

for (const [source, ...expected] of [
  ['\\tr a \\| b\n\\tr c', '2:1 ragged-table'],
  ['\\table{ll}\n\\tr a', '2:1 ragged-table'],
  ['\\table{lx}\n\\tr a \\| b', '1:9 bad-table'],
  ['\\table{l}\n\ntext', '1:1 bad-table'],
  ['\\tr \\< \\| a', '1:5 impossible-span'],
  ['\\tr \\^', '1:5 impossible-span'],
  ['\\th a\n\\tr \\^', '2:5 impossible-span'],
  ['\\tr a \\| \\<\n\\tr \\^ \\| b', '2:11 impossible-span'],
  ['\\tr a \\| \\<\n\\tr b \\| \\^', '2:10 impossible-span'],
  ['\\tr a \\| b\n\\tr \\^ \\| \\<', '2:11 impossible-span'],
  ['\\tr a \\| \\< b', '1:10 misplaced-command'],
  ['a \\| b', '1:3 misplaced-command'],
  ['\\caption{a} A\n\ntext \\k{a}', '1:1 misplaced-caption'],
  ['\\caption{a} A', '1:1 misplaced-caption'],
  ['\\code{js}\n\ntext', '1:1 misplaced-command'],
  ['\\code{js}', '1:1 misplaced-command'],
  [`${PICTURE}{a}{wide}`, '1:37 bad-image-width'],
  [`${PICTURE}{a}{101%}`, '1:37 bad-image-width'],
  [PICTURE, '1:1 missing-argument'],
  ['\\link{none}{text}', '1:1 unknown-keyword'],
  ['\\C{a} A\\footnote{b}', '1:8 misplaced-footnote'],
  ['a\\footnote{b\\footnote{c}}', '1:13 misplaced-footnote'],
]) {
  test(`${JSON.stringify(source)} is one located error`, async (t) => {
    t.deepEqual(placesOf(await compileSource(source, { formats: ['text', 'html', 'pdf'] })), expected);
  });
}

test('a bad value of a setting that Halibut ignores is only a warning', async (t) => {
  const source = '\\cfg{paper-theme}{dark}\n\\cfg{paper-size}{quarto}\n\\cfg{paper-contents-depth}{-1}\n\na';
  const { ok, diagnostics } = await compileSource(source, { formats: ['ps'] });
  t.true(ok);
  t.deepEqual(
    diagnostics.map(({ line }) => line),
    [1, 2, 3],
  );
});

test('the code for tables and the names of languages load only for a document that has them', (t) => {
  const loadedBy = (contents) => {
    const options = { inputs: [{ path: 'a.but', contents }], formats: ['text', 'info', 'man'] };
    const script = `require('halibut-js').compile(${JSON.stringify(options)})
      .then(() => console.log(Object.keys(require.cache).join('\\n')))`;
    const files = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], { encoding: 'utf8' });
    return [...new Set(files.match(/(?<=chunks.)(?:tables|records|grammars)/g))].sort();
  };
  t.deepEqual(loadedBy('\\c x'), []);
  t.deepEqual(loadedBy('\\tr a\n\n\\code{js}\n\\c x'), ['grammars', 'records', 'tables']);
});

test('index terms within each other do not double the tree at each level', async (t) => {
  const extensions = [defineExtension({ name: 'walks', transform: { rule: () => [] } })];
  const nested = (open, close) => `${open.repeat(50)}x${close.repeat(50)}`;
  t.true((await compileSource(nested('\\i{\\image{https://a/b}{', '}}'), { extensions })).ok);
  t.is(placesOf(await compileSource(`\\k{no} ${nested('\\i{', '}')}`))[0], '1:1 unknown-keyword');
});
