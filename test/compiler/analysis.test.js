import test from 'ava';
import { importSource } from '../support/source.js';

const { analyse } = await importSource('src/compiler/analysis.ts');
const { Inputs } = await importSource('src/compiler/inputs/load.ts');
const { toRequest } = await importSource('src/compiler/request.ts');
const { symbolsOf } = await importSource('src/compiler/symbols.ts');
const { parsedTree } = await importSource('src/syntax/shapes.ts');

async function analysed(contents) {
  const request = toRequest({ inputs: [{ path: 'doc.but', contents }] });
  const inputs = new Inputs(request);
  const analysis = await analyse(inputs, request);
  return {
    ...analysis,
    symbols: symbolsOf(inputs, analysis),
    sourceOf: ({ position, end }) => contents.slice(position, end),
  };
}

const DOCUMENT = String.raw`\define{m} M

\C{one} One \oops

\i{frog \k{two}} \m \k{none} \e{open

\H{two} Two

\n{two} Again`;

const FAULTS = {
  'ordinary errors': '',
  'too many errors': `\n\n${'\\k{no} '.repeat(2000)}`,
  'too much nesting': `\n\n${'\\quote{'.repeat(300)}`,
  'too much repetition': `\n\n\\B{b} x\n\n\\BR{b} ${'x'.repeat(100_000)}\n\n${'\\k{b}'.repeat(200)}`,
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`analysis keeps the outline and every name in spite of ${name}`, async (t) => {
    const { summary, symbols, sourceOf } = await analysed(DOCUMENT + fault);
    const shown = (list) => list.slice(0, 3).map((each) => `${each.name}: ${sourceOf(each)}`);
    t.deepEqual(summary.headings, [
      [1, 'one', '1', 'One \\oops'],
      [2, 'two', '1.1', 'Two'],
    ]);
    t.deepEqual(shown(symbols.keywords), ['one: \\C{one} One \\oops', 'two: \\H{two} Two', 'two: \\n{two} Again']);
    t.deepEqual(shown(symbols.references.slice(0, 2)), ['two: \\k{two}', 'none: \\k{none}']);
    t.deepEqual(shown(symbols.macroUses), ['m: \\m']);
    t.deepEqual(shown(symbols.indexMarks), ['frog : \\i{frog \\k{two}}']);
  });
}

test('a node spans its source', async (t) => {
  const { blocks, sourceOf } = await analysed(
    '\\b a \\q{\\e{b}}\n\n\\lcont{\n\\c x\n\\c y\n}\n\n\\rule \n\n\\cfg{a} {b}\n',
  );
  const spans = [];
  parsedTree.visit(blocks, (node) => spans.push(sourceOf(node)));
  t.deepEqual(spans, [
    '\\b a \\q{\\e{b}}\n\n\\lcont{\n\\c x\n\\c y\n}',
    ' a ',
    '\\q{\\e{b}}',
    '\\e{b}',
    'b',
    '\\c x\n\\c y',
    '\\rule',
    '\\cfg{a} {b}',
  ]);
});
