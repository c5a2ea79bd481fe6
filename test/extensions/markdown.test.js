import { createRequire } from 'node:module';
import test from 'ava';
import fc from 'fast-check';
import { escapeText } from 'halibut-js';
import markdown from 'halibut-js/markdown';
import { compileSource, textOf } from '../support/compile.js';
import { checkMarkdown } from '../support/markdown.js';

const build = (source, options) => compileSource(source, { formats: ['markdown'], extensions: [markdown], ...options });
const convert = async (...paragraphs) => textOf(await build(paragraphs.join('\n\n')));

const MANUAL = `\\title Guide

\\I{start}Read \\k{Set.Up} and \\k{book}.

\\C{Set.Up} Setting \\e{up}

\\n{first} Run \\i\\c{make}.

\\lcont{
\\c make all
}

\\n Repeat step \\k{first}.

\\H{guide} More

\\S{deep} Deep

\\U Guide

\\B{book} A \\W{https://example.org/a(b)}{book}.

\\versionid v1
`;

test('a manual has contents, anchors and an index', async (t) => {
  const result = await build(MANUAL, { baseName: 'guide' });
  t.is(
    textOf(result),
    `<a id="top"></a>

# Guide

Read [chapter 1](#setup) and [\\[1\\]](#book).

## Contents

- [Chapter 1: Setting *up*](#setup)
  - [1.1 More](#guide-2)
- [Guide](#guide-1)

## <a id="setup"></a>Chapter 1: Setting *up*

1. <a id="first"></a>Run \`make\`.

   \`\`\`
   make all
   \`\`\`

2. Repeat step [1](#first).

### <a id="guide-2"></a>1.1 More

#### <a id="deep"></a>1.1.1 Deep

## <a id="guide-1"></a>Guide

<a id="book"></a>\\[1\\] A [book](https://example.org/a\\(b\\)).

## Index

- \`make\`: [1](#setup)
- start: [Guide](#top)

v1
`,
  );
  t.like(result.files, [{ path: 'guide.md', mediaType: 'text/markdown' }]);
  t.is(result.manifest.anchors['Set.Up'], 'guide.md#setup');
  t.is(result.manifest.toc[1].url, 'guide.md#guide-1');
});

test('settings name the file, leave out the contents and the index, and choose the quotes', async (t) => {
  const config = {
    'markdown-filename': 'README.md',
    'markdown-contents-depth': 0,
    'markdown-index': false,
    quotes: ['"', '"'],
  };
  t.is(textOf(await build('\\U A\n\n\\i{\\q{b}}', { config }), 'README.md'), '# <a id="a"></a>A\n\n"b"\n');
});

test('emphasis uses HTML only where stars would not work', async (t) => {
  t.is(
    await convert('a\\e{b}c \\s{(d)} e\\e{(f)}g \\e{h}\\s{i}'),
    'a*b*c **(d)** e<em>(f)</em>g *h*<strong>i</strong>\n',
  );
});

test('text is escaped only where it could be markup', async (t) => {
  t.is(await convert('1. snake_case _a_ R&D &amp; a > b #1'), '1\\. snake_case \\_a\\_ R&D \\&amp; a > b #1\n');
  t.is(await convert('\\c{`a}'), '`` `a ``\n');
  t.is(await convert('\\c ```'), '````\n```\n````\n');
});

test('a description list is a list of terms, apart from the list before it', async (t) => {
  t.is(await convert('\\b a', '\\b b', '\\dt c', '\\dd d', '\\dt e'), '- a\n- b\n\n<!-- -->\n\n- c\n\n  d\n\n- e\n');
});

test('numbering can start again within a list', async (t) => {
  t.is(await convert('\\n a', '\\n b', '\\cfg{index}{I}', '\\n c'), '1. a\n2. b\n1) c\n');
});

test('`require` gives the extension too', async (t) => {
  const extensions = [createRequire(import.meta.url)('halibut-js/markdown')];
  t.is(textOf(await build('a', { extensions })), 'a\n');
});

test('text that looks like Markdown reads back as text, wherever it stands', async (t) => {
  const fragments = [
    ...'*_`[]()<>!#&\\|~$+-=.:"\' a1é“😀',
    ...['```', '---', '1.', '2)', '&amp;', '&#35;', '<b>', '<!--', ']:', '](', 'http://a.org', 'www.a.org', 'a@b.org'],
  ];
  const text = fc.array(fc.constantFrom(...fragments), { maxLength: 4 }).map((parts) => parts.join(''));
  const words = text.map(escapeText);
  const join = (part) => fc.array(part, { maxLength: 4 }).map((parts) => parts.join(''));
  const styled = fc.tuple(fc.constantFrom('e', 's', 'c', 'cw', 'q'), words).map(([name, arg]) => `\\${name}{${arg}}`);
  const simple = fc.oneof(words, styled, fc.constantFrom('\\k{k}', '\\_', '\\u000a{}'));
  const link = fc.tuple(words, join(simple)).map(([url, children]) => `\\W{/${url.replaceAll('\\', '')}}{${children}}`);
  const line = join(
    fc.oneof(
      simple,
      simple,
      link,
      styled.map((term) => `\\I{x${term}}`),
    ),
  ).map((source) => `${source}\\I{z}`);
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n\n')),
    block: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constantFrom('', '\\b ', '\\n ', '\\dt ', '\\dd '), line).map((parts) => parts.join('')),
      fc.array(text, { minLength: 1, maxLength: 3 }).map((lines) => lines.map((code) => `\\c ${code}`).join('\n')),
      fc.constant('\\rule'),
      tie('blocks').map((inner) => `\\quote{\n${inner}\n\n}`),
      fc.tuple(line, tie('blocks')).map(([first, inner]) => `\\b ${first}\n\n\\lcont{\n${inner}\n\n}`),
    ),
  }));
  const property = fc.asyncProperty(line, line, blocks, async (first, second, body) => {
    const contents = `\\C{k} ${first}\n\n\\U ${second}\n\n${body}\n`;
    t.true(await checkMarkdown(t, { inputs: [{ path: 'doc.but', contents }] }, contents), contents);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
