import test from 'ava';
import { foldDiagnostics, formatDiagnostic } from 'halibut-js';
import { compileSource } from '../support/compile.js';

async function shown(source, options) {
  const { diagnostics } = await compileSource(source);
  return diagnostics
    .map((diagnostic) => formatDiagnostic(diagnostic, options))
    .join('\n')
    .split('\n');
}

test('a diagnostic says what is wrong, marks it, and suggests the nearest name', async (t) => {
  t.deepEqual(await shown('\\C{install} Installing\n\nSee \\k{instal} first.', { precise: true }), [
    'doc.but:3:5: error[unknown-keyword]: nothing has the keyword `instal`',
    ' 3 | See \\k{instal} first.',
    '   |     ^^^^^^^^^^',
    '  = help: did you mean `install`?',
  ]);
});

test('commands, macros, settings and index tags are suggested too', async (t) => {
  const { diagnostics } = await compileSource(
    '\\define{product} x\n\n\\titel \\prodcut \\i{frogs}\n\n\\cfg{html-leaf-levle}{1}\n\n\\IM{frgos} f',
  );
  t.deepEqual(
    diagnostics.map(({ help }) => help),
    ['\\title', '\\product', 'html-leaf-level', 'frogs'].map((name) => `did you mean \`${name}\`?`),
  );
});

test('an unclosed brace points to where it opened', async (t) => {
  t.deepEqual(await shown('An \\e{open\nbrace.\n\nMore.'), [
    'doc.but:1: error[unclosed-brace]: this brace is never closed',
    ' 1 | An \\e{open',
    '   |      ^',
    'doc.but:2: note: the paragraph ends here',
    ' 2 | brace.',
    '   |       ^',
    '  = help: add the closing `}`, or write `\\{` for a brace that is just text',
  ]);
});

test('a duplicate shows both places', async (t) => {
  const { diagnostics } = await compileSource('\\C{a} One\n\n\\C{a} Two');
  t.like(diagnostics, [
    { line: 3, notes: [{ message: 'first defined here', line: 1, frame: ' 1 | \\C{a} One\n   | ^^^^^' }] },
  ]);
});

test('an error in a macro shows the use and the definition', async (t) => {
  for (const body of ['\\oops', '\\k{oops}']) {
    const { diagnostics } = await compileSource(`\\define{m} ${body}\n\nUse \\m here.`);
    t.like(diagnostics, [
      { line: 3, column: 5, notes: [{ message: 'in the macro `\\m`, defined here', line: 1, column: 12 }] },
    ]);
  }
});

test('a macro that expands to itself shows the chain', async (t) => {
  const { diagnostics } = await compileSource('\\define{x} \\y\n\n\\define{y} \\x\n\n\\x');
  t.like(diagnostics, [
    { message: 'the macro `\\x` expands to itself: \\x -> \\y -> \\x', line: 5, notes: [{ line: 1 }, { line: 3 }] },
  ]);
});

test('the mark lines up after wide characters and tabs', async (t) => {
  t.deepEqual((await shown('日本\t\\oops')).slice(1, 3), [' 1 | 日本 \\oops', '   |      ^^^^^']);
});

test('a long line is cut, and control characters cannot reach the terminal', async (t) => {
  const lines = await shown(`${'x'.repeat(5000)} \\k{\x1b[2J${'y'.repeat(5000)}}`);
  t.true(lines.every((line) => line.length < 500 && !line.includes('\x1b')));
  t.regex(lines[1], /^ 1 \| \.\.\.x+ \\k\{␛\[2Jy+\.\.\.$/);
});

test('colour adds nothing but colour, and leaves the place plain', async (t) => {
  const coloured = await shown('\\oops', { colour: true });
  t.true(coloured[0].startsWith('doc.but:1: \x1b[1;31merror'));
  t.deepEqual(
    coloured.map((line) => line.replace(/\x1b\[[\d;]+m/g, '')),
    await shown('\\oops'),
  );
});

for (const strict of [false, true]) {
  test(`every warning is returned, and folding summarises them (strict: ${strict})`, async (t) => {
    const source = Array.from({ length: 40 }, (_, index) => `\\cfg{nonsense${index}}`).join('\n');
    const { diagnostics } = await compileSource(`${source}\n\n${'\\k{x} '.repeat(7)}`, { strict });
    t.is(diagnostics.length, 47);
    const folded = foldDiagnostics(diagnostics);
    t.is(folded.length, 12);
    t.regex(folded[4].message, /\(and 35 more like this\)$/);
  });
}

test('a diagnostic has the exact range of what it is about', async (t) => {
  const rangesOf = async (source) =>
    (await compileSource(source)).diagnostics.map((d) => `${d.code} ${d.line}:${d.column}-${d.endLine}:${d.endColumn}`);
  t.deepEqual(await rangesOf('See \\k{a\nb}{'), [
    'unknown-keyword 1:5-2:3',
    'unexpected-brace 2:3-2:4',
    'unclosed-brace 2:3-2:4',
  ]);
  t.deepEqual(await rangesOf('a \\oops{b}'), ['unknown-command 1:3-1:8']);
  t.deepEqual(await rangesOf('\\e{x\u4e00}'), ['missing-character 1:5-1:6']);
  t.deepEqual(await rangesOf('\\define{m} \\k{none}\n\nAn \\m.'), ['unknown-keyword 3:4-3:6']);
  t.deepEqual(await rangesOf('\\cfg{text-width}{99999}\n\n\\include{none.but}'), [
    'setting-out-of-range 1:1-1:24',
    'missing-file 3:1-3:19',
  ]);
});

test("one run reports the formats' errors with the document's", async (t) => {
  const source =
    '\\cfg{paper-base-fonts}{Nope}\n\\cfg{paper-index-columns}{0}\n\\cfg{html-stylesheet}{no.css}\n\n\\k{x} \\y';
  const { diagnostics, files } = await compileSource(source, { formats: ['pdf', 'html'] });
  t.deepEqual(
    diagnostics.map(({ code }) => code),
    ['unknown-font', 'setting-out-of-range', 'missing-file', 'unknown-keyword', 'unknown-command'],
  );
  t.deepEqual(files, []);
});
