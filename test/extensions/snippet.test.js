import path from 'node:path';
import test from 'ava';
import { compile, createCompiler } from 'halibut-js';
import snippet from 'halibut-js/snippet';
import { folderWith, placesOf, textOf, writeFiles } from '../support/compile.js';

const optionsFor = (cwd) => ({
  cwd,
  inputs: ['doc/a.but'],
  formats: ['text'],
  config: { 'text-indent': 0, 'text-indent-code': 0, 'text-charset': 'UTF-8' },
  extensions: [snippet],
});

function build(t, code, source = 'Text.\n\n\\snippet{../a.c}{one}') {
  return compile(optionsFor(folderWith(t, { 'doc/a.but': source, 'a.c': code })));
}

async function shown(t, code, source = '\\snippet{../a.c}{one}') {
  return textOf(await build(t, code, source)).replace(/\n+$/, '');
}

test('a region is dedented, without the markers inside it or blank lines at its ends', async (t) => {
  const code = [
    'before',
    '  // #region one',
    '',
    '    if (a) {',
    '// #region two',
    '      b("\\n}é");  ',
    '',
    '// #endregion',
  ];
  const source = [...code, '    }', '', '  // #endregion', 'after'].join('\r\n');
  t.is(await shown(t, source), 'if (a) {\n  b("\\n}é");\n\n}');
});

test('only the indent that every line shares is removed', async (t) => {
  t.is(await shown(t, '#region one\n\t  a\n\t\tb\n#endregion'), '  a\n\tb');
});

test('markers may be in any usual kind of comment', async (t) => {
  const forms = [
    '#X',
    '#pragma X',
    '//#X',
    '/* #X */',
    '{/* #X */}',
    '<!-- #X -->',
    '# #X',
    '-- #X',
    ';; #X',
    '(* #X *)',
  ];
  for (const form of forms) {
    t.is(await shown(t, `a\n${form.replace('X', 'region one')}\nb\n${form.replace('X', 'endregion')}\nc`), 'b', form);
  }
});

test('code that merely mentions a marker is kept', async (t) => {
  const code = 'puts("#endregion");\n# region of interest\n#region-map { top: 0 }';
  t.is(await shown(t, `#region one\n${code}\n#endregion`), code);
});

test('regions may overlap when their ends are named', async (t) => {
  const code = '#region one\na\n#region two\nb\n#endregion one\nc\n#endregion';
  t.is(await shown(t, code), 'a\nb');
  t.is(await shown(t, code, '\\snippet{../a.c}{two}'), 'b\nc');
});

test('an empty name gives the whole file, and arguments may use macros', async (t) => {
  t.is(await shown(t, 'a\n#region x\nb\n#endregion\n', '\\define{top} ..\n\n\\snippet{\\top/a.c}{}'), 'a\nb');
});

test('a snippet can continue a list item', async (t) => {
  const source = '\\n a\n\n\\lcont{\n\\snippet{../a.c}{}\n}\n\n\\n b';
  t.regex(await shown(t, '}', source), /1\. +a\n\n +\}\n\n +2\. +b$/);
});

for (const [code, source, message, help] of [
  ['unknown-region', '#region a\n#endregion\n#region b', '`../a.c` has no region `one`', 'it has `a`, `b`'],
  ['duplicate-region', '#region one\n#endregion\n#region one', '`../a.c` has a region `one` at line 1 and at line 3'],
  [
    'unclosed-region',
    'a\n#region one\n#region\n#endregion',
    'the region `one`, at line 2 of `../a.c`, is never closed',
  ],
  ['empty-snippet', '#region one\n\n#endregion', 'the region `one` of `../a.c` has no code'],
]) {
  test(`${code} is an error at the command`, async (t) => {
    const result = await build(t, source);
    t.deepEqual(placesOf(result), [`3:1 ${code}`]);
    t.like(result, { ok: false, diagnostics: [{ message: `snippet: ${message}`, ...(help && { help }) }] });
  });
}

test('a missing file is one error, and a dependency', async (t) => {
  const cwd = folderWith(t, { 'doc/a.but': '\\snippet{gone.c}{one}' });
  const result = await compile(optionsFor(cwd));
  t.like(result, { ok: false, diagnostics: { length: 1, 0: { line: 1 } } });
  t.true(result.dependencies.includes(path.join(cwd, 'doc/gone.c')));
});

test('a file outside the root is refused', async (t) => {
  const folder = folderWith(t, { 'project/doc/a.but': '\\snippet{../../a.c}{}', 'a.c': 'a' });
  const result = await compile(optionsFor(path.join(folder, 'project')));
  t.deepEqual(placesOf(result), ['1:1 outside-root']);
});

for (const cache of ['memory', 'cache']) {
  test(`the ${cache === 'memory' ? cache : 'disk'} cache serves a snippet until its file changes`, async (t) => {
    const cwd = folderWith(t, { 'doc/a.but': '\\snippet{../a.c}{}', 'a.c': 'old' });
    const lasting = createCompiler({ cache, cwd });
    async function run() {
      const result = await (cache === 'memory' ? lasting : createCompiler({ cache, cwd })).compile(optionsFor(cwd));
      t.true(result.dependencies.includes(path.join(cwd, 'a.c')));
      return [textOf(result).trim(), result.cached];
    }
    t.deepEqual(await run(), ['old', []]);
    t.deepEqual(await run(), ['old', ['text']]);
    writeFiles(cwd, { 'a.c': 'new' });
    t.deepEqual(await run(), ['new', []]);
  });
}

test("the language is that of the file's name, unless `\\code` gives another", async (t) => {
  const source = ['a.JS', 'Makefile', 'a.zzz'].map((name) => `\\snippet{../${name}}{}\n\n`).join('');
  const files = { 'a.JS': 'x', Makefile: 'x', 'a.zzz': 'x', 'doc/a.but': `${source}\\code{ts}\n\\snippet{../a.JS}{}` };
  const result = await compile({ ...optionsFor(folderWith(t, files)), formats: ['html-fragment'] });
  t.deepEqual(result.diagnostics, []);
  t.deepEqual(
    [...textOf(result).matchAll(/<code(?: class="language-(\w+)")?>/g)].map(([, language]) => language),
    ['js', 'makefile', undefined, 'ts'],
  );
});

test('a file that is not text is an error', async (t) => {
  t.deepEqual(placesOf(await build(t, 'a\0b', '\\snippet{../a.c}{}')), ['1:1 null-character']);
});
