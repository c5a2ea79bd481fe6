import test from 'ava';
import fc from 'fast-check';
import { compileSource, placesOf } from '../../support/compile.js';
import { lines } from '../../support/text.js';
import { readHelpFile } from './read-help-file.js';
import { importSource } from '../../support/source.js';

const { contextHash } = await importSource('src/formats/winhelp/container/context-hash.ts');

const build = (source, options) => compileSource(source, { formats: ['winhelp'], ...options });

async function help(source, options) {
  const { files, diagnostics } = await build(source, options);
  if (files.length === 0) throw new Error(JSON.stringify(diagnostics));
  return { ...readHelpFile(files[0].contents), contents: Buffer.from(files[1].contents).toString('latin1') };
}

const marked = (topic) => topic.paragraphs.map((paragraph) => paragraph.marked);
const document = (...paragraphs) => paragraphs.join('\n\n');

test('context ids hash as WinHelp expects', (t) => {
  const hashes = ['Top', 'TOP', 'foo', 't00000000', 'a-', '-', '\xe9', '\x80'].map(contextHash);
  t.deepEqual(hashes, [0x10959, 0x10959, 0xa43a, 0x4ef9c604, 0x2d8, 0xfffffffd, 0xffffffb9, 0x50]);
});

test('each section is a topic that ends in a menu and leads up to its parent', async (t) => {
  const file = await help(
    document('\\title The \\e{Guide}', '\\copyright Mine', '\\C{a} One', 'See \\k{b}.', '\\H{b} Two \\k{a}'),
  );
  const [one, two] = ['t00000000', 't00000001'].map(contextHash);
  t.like(file, { title: 'The Guide', copyright: 'Mine' });
  t.deepEqual(file.topics.map(marked), [
    ['<6>The <7>Guide', '<0>Mine', `[${one}|<0>Chapter 1<0>: <0>One]`],
    ['<6>Chapter 1<6>: <6>One', `<0>See [${two}|section 1.1].`, `[${two}|<0>Section 1.1<0>: <0>Two chapter 1]`],
    [`<6>Section 1.1<6>: <6>Two [${one}|chapter 1]`],
  ]);
  t.deepEqual(
    file.topics.map(({ title, macro }) => [title, macro]),
    [
      ['Contents', 'DB("btn_up")'],
      ['Chapter 1: One', 'CBB("btn_up","JI(`\',`Top\')");EB("btn_up")'],
      ['Section 1.1: Two chapter 1', 'CBB("btn_up","JI(`\',`t00000000\')");EB("btn_up")'],
    ],
  );
});

test('lists, quotations and code are indented and styled', async (t) => {
  const source = document('\\b \\s{a}', '\\lcont{\\n \\q{b}}', '\\dt c', '\\dd d', '\\c one two\n\\e bbb iii\n\\c x');
  const [{ paragraphs }] = (await help(source)).topics;
  const item = { spaceBelow: 12, firstLineIndent: -36, tabStops: [72] };
  t.deepEqual(
    paragraphs.map(({ marked, format }) => [marked, format]),
    [
      ['<0>\x95\t<2>a', { ...item, leftIndent: 72 }],
      ['<0><0>1.\t<0>\x91b\x92', { ...item, leftIndent: 144 }],
      ['<0>c', { spaceBelow: 12, leftIndent: 0 }],
      ['<0>d', { spaceBelow: 12, leftIndent: 72 }],
      ['<5>one<3> <4>two<3>', { leftIndent: 0 }],
      ['<3>x', { spaceBelow: 12, leftIndent: 0 }],
    ],
  );
});

test('settings change the punctuation', async (t) => {
  const config = {
    'winhelp-bullet': ['\u4e00', '*'],
    'winhelp-quotes': ['\u300c', '\u300d', '\u00ab', '\u00bb'],
    'winhelp-list-suffix': ')',
    'winhelp-section-suffix': ' - ',
    'winhelp-contents-titlepage': 'Start',
  };
  const file = await help(document('\\b \\q{a}', '\\n b', '\\C{c} C'), { config });
  const texts = file.topics[0].paragraphs.map(({ text }) => text);
  t.deepEqual(texts, ['*\xaba\xbb', '1)b', 'Chapter 1 - C']);
  t.is(file.contents, lines('1 Start=Top', '1 Chapter 1 - C', '2 Chapter 1 - C=t00000000'));
});

test('a character outside Windows-1252 gives its fallback, or a warning', async (t) => {
  const source = '\\u20ac \\u4e00{one} a\\u4e8c b';
  t.deepEqual(placesOf(await build(source)), ['1:21 missing-character']);
  t.is((await help(source)).topics[0].paragraphs[0].text, '\x80 one a b');
});

test('the contents file has books and pages, each on one line', async (t) => {
  const { contents } = await help(
    document('\\title T=1', '\\C{a} a=b', '\\H{b} B', '\\S{c} C', '\\H{d} D\\u000a:Link x', '\\U E', '\\S{f} F'),
    { config: { chapter: 'C', section: 'S' } },
  );
  t.is(
    contents,
    lines(
      ':Title T=1\r',
      '1 Title page=Top',
      '1 C 1: a\\=b',
      '2 C 1: a\\=b=t00000000',
      '2 S 1.1: B',
      '3 S 1.1: B=t00000001',
      '3 S 1.1.1: C=t00000002',
      '1 S 1.2: D :Link x=t00000003',
      '1 E',
      '2 E=t00000004',
      '1 S 1.2.1: F',
      '2 S 1.2.1: F=t00000005',
    ),
  );
});

test('the last `winhelp-topic` in a section names it, and generated names avoid it', async (t) => {
  const topic = (name) => `\\cfg{winhelp-topic}{${name}}`;
  const { contexts } = await help(document(topic('x'), '\\U A', '\\U B', topic('y'), topic('T00000000')));
  const expected = { Top: 'Contents', t00000000: 'B', t00000001: 'A' };
  t.deepEqual(
    Object.fromEntries(contexts),
    Object.fromEntries(Object.entries(expected).map(([id, title]) => [contextHash(id), title])),
  );
});

test('topic names with one hash are an error that shows both', async (t) => {
  const result = await build(document('\\U A', '\\cfg{winhelp-topic}{a0}', '\\U B', '\\cfg{winhelp-topic}{A:}'));
  t.like(result.diagnostics, [{ code: 'winhelp-topic-clash', line: 7, notes: [{ line: 3 }] }]);
  t.deepEqual(result.files, []);
  t.like((await build('\\U A\n\n\\cfg{winhelp-topic}{top}')).diagnostics, [{ code: 'winhelp-topic-clash', line: 3 }]);
});

test('a topic name with quotes stays out of macros', async (t) => {
  const { topics, contexts } = await help(document('\\C{a} A', "\\cfg{winhelp-topic}{it's}", '\\H{b} B'));
  t.is(topics[2].macro, 'CBB("btn_up","JI(`\',`t00000001\')");EB("btn_up")');
  for (const id of ["it's", 't00000001']) t.is(contexts.get(contextHash(id)), 'Chapter 1: A');
});

test('a keyword lists each topic once, and is kept apart from one that differs only in case', async (t) => {
  const { keywords } = await help(
    document('\\I{x}', '\\U \\i{A}', '\\I{x}\\I{x}\\I{y}\\I{\\u4e00}', '\\IM{y} X', '\\IM{x} x'),
  );
  t.deepEqual(Object.fromEntries(keywords), { A: ['A'], X: ['A'], 'x\xa0': ['Contents', 'A'] });
});

test('the file name gains `.hlp` if it lacks it', async (t) => {
  const pathsFor = async (options) => (await build('x', options)).files.map(({ path }) => path);
  t.deepEqual(await pathsFor({ baseName: 'guide' }), ['guide.hlp', 'guide.cnt']);
  t.deepEqual(await pathsFor({ config: { 'winhelp-filename': 'a.HLP' } }), ['a.HLP', 'a.cnt']);
  t.deepEqual(await pathsFor({ config: { 'winhelp-filename': 'a.b' } }), ['a.b.hlp', 'a.b.cnt']);
});

test('the time stamp is the fixed date, or else zero', async (t) => {
  t.is((await help('x', { date: new Date(1234_567) })).created, 1234);
  t.is((await help('x')).created, Number(process.env.SOURCE_DATE_EPOCH ?? 0));
});

test('trees of several levels lead to every topic and keyword', async (t) => {
  const names = Array.from({ length: 400 }, (_, number) => `${'x'.repeat(500)}${1000 + number}`);
  const { titles, contexts, keywords } = await help(document(...names.map((name) => `\\U \\i{${name}}`)));
  t.deepEqual([titles.levels, contexts.levels, keywords.levels], [2, 2, 5]);
  t.deepEqual(
    [...keywords],
    names.map((name) => [name, [name]]),
  );
  t.is(contexts.get(contextHash('t00000399')), names[399]);
});

test('a paragraph too long for one record carries on, in the same style, after a space', async (t) => {
  const words = 'word '.repeat(1000).trim();
  const [first, second, ...others] = (await help(`\\b \\e{${words}}`)).topics[0].paragraphs;
  t.deepEqual(others, []);
  t.is(first.text + second.text, `\x95${words}`);
  t.regex(second.marked, /^<1>word /);
  t.deepEqual(first.format, { leftIndent: 72, firstLineIndent: -36, tabStops: [72] });
  t.deepEqual(second.format, { leftIndent: 72, spaceBelow: 12, tabStops: [72] });
});

test('paragraphs of any length keep their text, and each record closes its jumps', async (t) => {
  const label = 'see '.repeat(200).trim();
  const piece = fc.oneof(
    fc.integer({ min: 1, max: 9000 }).map((length) => ['x'.repeat(length), 'x'.repeat(length)]),
    fc.integer({ min: 1, max: 900 }).map((count) => ['\\e{a}b'.repeat(count), 'ab'.repeat(count)]),
    fc.constant(['\\k{b}', label]),
  );
  const property = fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 12 }), async (pieces) => {
    const text = pieces.map(([source]) => source).join(' ');
    const { paragraphs } = (await help(document(text, '\\U B', '\\B{b} B', `\\BR{b} ${label}`, '\\nocite{b}')))
      .topics[0];
    const body = paragraphs.slice(0, -1);
    t.is(body.map((paragraph) => paragraph.text).join(''), pieces.map(([, shown]) => shown).join(' '));
    for (const paragraph of body) t.regex(paragraph.marked.replace(/[^[\]]/g, ''), /^(\[\])*$/);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

for (const [what, longest, source] of [
  ['a heading', 2035, (text) => `\\U ${text}`],
  ['an index term', 2033, (text) => `\\I{${text}}`],
  ['the title', 65534, (text) => `\\title ${text}`],
  ['the copyright notice', 65534, (text) => `\\copyright ${text}`],
]) {
  test(`${what} of more than ${longest} characters is a located error`, async (t) => {
    await t.notThrowsAsync(help(document('x', source('y'.repeat(longest)))));
    const result = await build(document('x', source('y'.repeat(longest + 1))));
    t.like(result, { ok: false, files: [], diagnostics: [{ code: 'limit-exceeded', line: 3 }] });
  });
}
