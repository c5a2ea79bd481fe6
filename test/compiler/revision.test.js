// An edit of prose reuses the last build's document and pages. No edit may be told from a fresh build.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { compile, createCompiler } from 'halibut-js';
import { folderWith, writeFiles } from '../support/compile.js';
import { png } from '../support/images.js';

/** Each place in the manual, with what it may hold. Edits of the first kind change only prose. */
const PROSE = {
  preamble: ['Front.', 'The \\e{front} \\k{b}.'],
  words: ['One.', 'Two\n\nparagraphs.', '\\b A list \\k{item}', '\\quote{See \\K{t}.}', '\\W{https://a/\u00e9}{x}'],
  beside: ['near', 'far from'],
  cell: ['1', '\\s{2} \\k{a}'],
  caption: ['Ports', 'All \\c{ports}'],
  aside: ['a note', 'another \\k{c}'],
  code: ['let a', 'const b = "c"'],
  bare: ['', 'Text.'],
  intro: ['Opening.', ''],
  step: ['Go', 'Stop\n\n\\lcont{ Now. }'],
};
const STRUCTURE = {
  heading: ['', '\\C{new} New', '\\H{new} New', '\\U Unnumbered'],
  title: ['Second', 'Renamed \\e{one}'],
  mark: ['', '\\i{frog}', '\\i{toad}', '\\I{Frog}', '\\footnote{first}', '\\k{book}', '\\link{book}{it}', '\\k{none}'],
  otherMark: ['\\i{frog}', '', '\\date{%Y}', '\\br'],
  before: ['', '\\n Earlier', 'Between', '\\caption{first} Earlier\n\\tr x', '\\cfg{table}{Grid}', '\\cfg{oops}{1}'],
  image: ['\\image{a.png}{A}', '\\image{b.png}{A}', '\\image{a.png}{B}{50%}', 'In \\image{a.png}{A}'],
  captioned: ['\\c x', '\\tr x', '\\image{b.png}{}'],
  language: ['js', 'go', 'nonsense'],
  padding: ['', `\\# ${'moves later files '.repeat(4000)}`],
  pixels: [8, 16],
  css: ['a {}', 'b {}'],
};

const filesOf = (parts) => ({
  'a.but': `\\cfg{html-stylesheet}{own.css}

${parts.preamble}

\\C{a} First

${parts.words}

Text ${parts.beside} ${parts.mark} here.\\footnote{${parts.aside}}

${parts.heading}

\\H{a1} Deeper

${parts.before}

\\n{item} ${parts.step}

${parts.padding}`,
  'b.but': `\\C{b} ${parts.title}

\\caption{t} ${parts.caption}
\\th h \\| i
\\tr ${parts.cell} \\| x${parts.otherMark}

\\tip{${parts.caption}} ${parts.aside} \\i{frog}

\\H{b0} Bare

${parts.intro}

\\H{b1} Pictures ${parts.otherMark.includes('frog') ? '\\I{heading}' : ''}

\\cfg{html-local-head}{<meta name="pictures">}

${parts.image}

\\caption{f} ${parts.beside}

${parts.captioned}

\\code{${parts.language}}
\\c ${parts.code}

\\C{c} Third

\\k{t} \\k{f} \\k{item} \\k{b}

\\B{book} A book.

\\H{c1} Last

${parts.bare}`,
  'a.png': png({ width: parts.pixels }),
  'b.png': png(),
  'own.css': parts.css,
});

const START = Object.fromEntries(Object.entries({ ...PROSE, ...STRUCTURE }).map(([name, [first]]) => [name, first]));
const editOf = (table) =>
  fc.constantFrom(...Object.entries(table).flatMap(([name, all]) => all.map((one) => ({ [name]: one }))));
const entriesIn = (cwd) => fs.readdirSync(path.join(cwd, 'cache')).map((name) => path.join(cwd, 'cache', name));
const isRevision = (file) => fs.readFileSync(file, 'latin1').includes('"revises"');

for (const theme of ['classic', 'modern']) {
  test(`after any edits, revised ${theme} pages equal fresh ones, in memory and from the disk`, async (t) => {
    let revisions = 0;
    const edits = fc.array(fc.oneof(editOf(PROSE), editOf(STRUCTURE)), { minLength: 12, maxLength: 12 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const cwd = folderWith(t);
      const options = { cwd, inputs: ['a.but', 'b.but'], config: { 'html-theme': theme }, date: new Date(0) };
      const compiler = createCompiler({ cache: 'cache', cwd });
      let parts = START;
      for (const change of [{}, ...changes]) {
        writeFiles(cwd, filesOf({ ...parts, ...change }));
        const fresh = await compile(options);
        for (const each of [compiler, createCompiler({ cache: 'cache', cwd })]) {
          t.deepEqual({ ...(await each.compile(options)), cached: [] }, fresh, JSON.stringify(change).slice(0, 99));
        }
        if (fresh.ok) parts = { ...parts, ...change };
      }
      revisions += entriesIn(cwd).filter(isRevision).length / 2;
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 8) });
    t.true(revisions > 12, `only ${revisions} edits were revisions`);
  });
}

test('each edit of prose is a revision, which stores only the pages that it touches', async (t) => {
  const cwd = folderWith(t, filesOf(START));
  const compiler = createCompiler({ cache: 'cache', cwd });
  const options = { cwd, inputs: ['a.but', 'b.but'] };
  await compiler.compile(options);
  writeFiles(cwd, filesOf({ ...START, cell: 'edited' }));
  await compiler.compile(options);
  const stored = entriesIn(cwd)
    .filter(isRevision)
    .map((file) => fs.readFileSync(file, 'latin1'));
  t.deepEqual(stored.join('').match(/<title>.*<\/title>/g), ['<title>Second</title>']);

  for (const [name, [, other]] of Object.entries(PROSE)) {
    const before = entriesIn(cwd).filter(isRevision).length;
    writeFiles(cwd, filesOf({ ...START, [name]: other }));
    await compiler.compile(options);
    t.is(entriesIn(cwd).filter(isRevision).length, before + 2, name);
  }
});

test('builds that overlap do not share a draft', async (t) => {
  const cwd = folderWith(t, filesOf(START));
  const compiler = createCompiler({ cache: 'memory' });
  const optionsWith = (words) => ({
    cwd,
    inputs: ['a.but', 'b.but'],
    overlay: { 'a.but': filesOf({ ...START, words })['a.but'] },
  });
  await compiler.compile(optionsWith('zero'));
  const all = ['one', 'two', 'three'].map(optionsWith);
  t.deepEqual(await Promise.all(all.map((each) => compiler.compile(each))), await Promise.all(all.map(compile)));
});

test('a stored revision is not joined to a base that has since been built with other answers', async (t) => {
  const cwd = folderWith(t, filesOf(START));
  const options = (formats) => ({
    cwd,
    inputs: ['a.but', 'b.but'],
    config: { 'html-theme': 'modern' },
    formats,
    defer: ['pdf'],
  });
  const compiler = createCompiler({ cache: 'cache', cwd });
  const edited = filesOf({ ...START, words: 'Edited.' });
  await compiler.compile(options(['html', 'pdf']));
  writeFiles(cwd, edited);
  await compiler.compile(options(['html', 'pdf']));
  t.is(entriesIn(cwd).filter(isRevision).length, 2);
  writeFiles(cwd, filesOf(START));
  await createCompiler({ cache: 'cache', cwd }).compile(options(['html']));
  writeFiles(cwd, edited);
  t.deepEqual(
    await createCompiler({ cache: 'cache', cwd }).compile(options(['html'])),
    await compile(options(['html'])),
  );
});

test('moving a citation or an index mark into fallback text is not an edit of prose', async (t) => {
  for (const versions of [
    ['\\k{b} \\u2603{x}', '\\u2603{\\k{b}}'],
    ['\\I{x} \\u2603{\\I{y}}', '\\u2603{\\I{x}} \\I{y}'],
  ]) {
    const compiler = createCompiler({ cache: 'memory' });
    for (const text of versions) {
      const options = {
        inputs: [
          { path: 'a.but', contents: `\\C{a} A\n\n${text}\n\n\\C{c} C\n\n${text.includes('k') ? '\\B{b} Book' : ''}` },
        ],
      };
      t.deepEqual(await compiler.compile(options), await compile(options), text);
    }
  }
});
