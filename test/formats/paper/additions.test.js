import test from 'ava';
import fc from 'fast-check';
import { compileSource, textOf } from '../../support/compile.js';
import { postScriptOf, sheetsOf, sheetsIn } from './printed.js';

const SHORT = { 'paper-page-height': 400 };
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const words = (count, stem) => lines(count, (index) => `${stem}${index}`);
const filler = (count) => `${lines(count, () => 'Padding.\n')}\n`;
const find = (sheets, text) => sheets.flat().find((piece) => piece.text.includes(text));
const textsOf = (pieces) => pieces.map(({ text }) => text);

test('a line break ends a line without stretching it, and two leave an empty one', async (t) => {
  const [sheet] = await sheetsOf('one two \\br three\\br\\br four\\br');
  const shown = sheet.filter(({ text }) => text !== '').map(({ x, y, text }) => `${x} ${y} ${text}`);
  t.deepEqual(shown.slice(0, -1), ['72 758 one two', '72 745 three', '72 719 four']);
});

test('a line break is a space in the contents, and in a label', async (t) => {
  const sheets = await sheetsOf('\\C{a} Up\\br down\n\n\\k{b}\n\n\\B{b} Book\n\n\\BR{b} [x\\br y]');
  t.is(sheets[0][1].text, 'Chapter 1: Up down');
  t.deepEqual(textsOf(sheets[1]).slice(1, 3), ['Up', 'down']);
  t.true(textsOf(sheets[1]).includes('[x y] '));
});

test('columns are as wide as their text, and align it', async (t) => {
  const sheets = await sheetsOf('\\table{lrc}\n\\tr a \\| 100 \\| 200\n\\tr bbbbbb \\| 3 \\| 4');
  const [hundred, three, twoHundred, four] = ['100', '3', '200', '4'].map((text) => find(sheets, text).x);
  // A digit is 5.5 points wide.
  t.deepEqual(
    [three - hundred, four - twoHundred].map((length) => length.toFixed(1)),
    ['11.0', '5.5'],
  );
  t.true(twoHundred < 170);
});

test('a column of short texts does not wrap beside one of paragraphs', async (t) => {
  const sheets = await sheetsOf(`\\tr \\c{--dry-run} or not \\| ${words(900, 'w')}`);
  t.is(sheets[0][0].text, '--dry-run or not');
});

test('the header repeats on each page, but its footnote and its index mark do not', async (t) => {
  const sheets = await sheetsOf(`\\th \\i{Head}\\footnote{Once.}\n${lines(30, (row) => `\\tr r${row}`)}`, SHORT);
  const [index, ...body] = [sheets.at(-1), ...sheets.slice(0, -1)];
  t.true(body.length >= 3);
  for (const sheet of body) t.is(sheet[0].text, 'Head');
  t.deepEqual(
    sheets
      .flat()
      .filter(({ text }) => text === 'Once.')
      .map(({ page }) => page),
    [1],
  );
  t.deepEqual(textsOf(index).slice(0, -1), ['Index', 'Head', '1']);
});

test('a short row stays whole, and one taller than a page splits', async (t) => {
  for (let count = 5; count < 11; count++) {
    const sheets = await sheetsOf(`${filler(count)}\\tr top\\br bottom`, SHORT);
    t.is(find(sheets, 'top').page, find(sheets, 'bottom').page);
  }
  const sheets = await sheetsOf(`\\tr left \\| ${words(900, 'w')}`, SHORT);
  t.true(find(sheets, 'w899').page > 2);
  t.true(sheets.every((sheet) => sheet.slice(0, -1).every(({ y }) => y >= 108)));
});

test('a table too wide for the page is printed in parts, with its words whole', async (t) => {
  const cells = words(40, 'column').split('\n');
  const pieces = (await sheetsOf(`\\tr ${cells.join(' \\| ')}`))[0].slice(0, -1);
  t.deepEqual(textsOf(pieces), cells);
  t.true(pieces.every(({ x }) => x < 500));
});

test('a caption stays with its table or code, and a heading with both', async (t) => {
  for (const block of ['\\th head\n\\tr body', '\\c body']) {
    for (let count = 0; count < 8; count++) {
      const source = `\\C{c} C\n\n${filler(count)}\\H{h} Heading\n\n\\caption{k} Words\n\n${block}`;
      const sheets = (await sheetsOf(source, SHORT)).slice(1);
      t.is(new Set(['Heading', 'Words', 'body'].map((text) => find(sheets, text).page)).size, 1);
    }
  }
});

test('a footnote is at the foot of the page of its mark, wherever that is', async (t) => {
  const note = 'mark\\footnote{Foot.}';
  for (const place of [note, `\\tr ${note}`, `\\tip ${note}`, `\\tip{${note}} x`, `\\caption{k} ${note}\n\n\\c x`]) {
    for (const count of [0, 7, 8, 9]) {
      const sheets = await sheetsOf(`${filler(count)}${place}\n\n${filler(9)}`, SHORT);
      t.like(find(sheets, 'Foot.'), { page: find(sheets, 'mark').page, y: 108 });
    }
  }
});

test('a comma separates the marks of two footnotes', async (t) => {
  const [sheet] = await sheetsOf('x\\footnote{a}\\footnote{b} y');
  t.is(textsOf(sheet.filter(({ y }) => y > 700)).join(''), 'x1,2 y');
});

test('a very long footnote runs on, while the text goes on above it', async (t) => {
  const sheets = await sheetsOf(`mark\\footnote{${words(900, 'w')}}\n\n${filler(30)}`, SHORT);
  t.is(find(sheets, 'w0').page, 1);
  t.true(find(sheets, 'w899').page > 2);
  t.is(sheets[1][0].text, 'Padding.');
});

test('a note has its label and its box on each page that it touches', async (t) => {
  const postScript = await postScriptOf(`\\warning{Hot} ${words(600, 'w')}`, SHORT);
  const pages = postScript.split('%%Page: ').slice(1);
  t.true(pages.length > 1);
  for (const page of pages) t.regex(page, /setrgbcolor 72 \S+ 451 \S+ R grestore/);
  t.is(sheetsIn(postScript)[0][0].text, 'Warning: Hot');
});

test('code is coloured, and keeps its marks and its tabs', async (t) => {
  const postScript = await postScriptOf('\\code{js}\n\\c if\t(x) y;\n\\e b');
  t.regex(
    postScript,
    /^0\.702 0\.082 0\.157 setrgbcolor\n72 758 M\/F0 12 F\(i\)S\n79.2 758 M\/F1 12 F\(f\)S\n0 0 0 setrgbcolor/m,
  );
  t.is(textsOf(sheetsIn(postScript)[0]).slice(0, -1).join(''), 'if      (x) y;');
});

/** Sources in which `W` stands for a word, which may be far too long for its place, and `R` for one that is repeated. */
const text = fc
  .array(fc.constantFrom('W', 'W', 'W W W W W W W W', '\\c{W W}', '\\br', '\\W{a:b}{W W}', 'W\\footnote{W W}', 'W-W'), {
    maxLength: 12,
    size: 'max',
  })
  .map((parts) => parts.join(' '));
const table = fc.integer({ min: 1, max: 9 }).chain((columns) =>
  fc
    .array(fc.tuple(fc.array(text, { minLength: columns, maxLength: columns }), fc.nat(4)), {
      minLength: 1,
      maxLength: 5,
    })
    .map((rows) =>
      rows
        .map(([cells, span], row) => {
          if (span === 0 && row > 1) cells[0] = '\\^';
          if (span <= 1 && columns > 2) cells[columns - 1] = '\\<';
          const line = cells.join(' \\| ');
          return row === 0 ? `\\th ${line.replace(/(?<!\\)W/g, 'R')}` : `\\tr ${line}`;
        })
        .join('\n'),
    ),
);
const block = fc.oneof(
  table,
  table.map((rows) => `\\note W\n\n\\lcont{\n${rows}\n}`),
  text.map((inlines) => `\\b W ${inlines}`),
  fc.constantFrom('\\c W W W W W W W W W W W W', '\\H{R} R R R R R R R R'),
);

test('in the modern theme, every letter is printed and none leaves the page', async (t) => {
  const property = fc.asyncProperty(
    fc.array(block, { maxLength: 4 }),
    fc.constantFrom('a4', 'a6'),
    async (blocks, size) => {
      let count = 0;
      const word = (kind) => `${(kind === 'W' ? 'q' : 'z').repeat(++count % 23 === 0 ? 90 : 1)}${count}`;
      const source = `\\C{c} C\n\n${blocks.join('\n\nThen.\n\n').replace(/(?<!\\)[WR]/g, word)}`;
      const config = { 'paper-theme': 'modern', 'paper-size': size, 'paper-contents-depth': 0 };
      const result = await compileSource(source, { formats: ['ps'], config });
      t.deepEqual(result.diagnostics, []);
      const printed = textsOf(sheetsIn(textOf(result)).flat()).join('');
      t.is(printed.split('q').length, source.split('q').length);
    },
  );
  await fc.assert(property, { seed: 16, numRuns: 25 });
});
