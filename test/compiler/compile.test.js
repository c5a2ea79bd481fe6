import path from 'node:path';
import test from 'ava';
import { compile, createCompiler, listFonts } from 'halibut-js';
import { compileSource, folderWith, placesOf, textOf } from '../support/compile.js';

const MANUAL = '\\title The \\e{Manual}\n\n\\C{a} One\n\n\\H{b} Two\n\n\\n{c} Item\n\n\\U Three';

test('the result has files, and a manifest of where things are', async (t) => {
  const { ok, files, manifest, cached, usesClock } = await compileSource(MANUAL, { formats: ['text', 'html'] });
  t.deepEqual({ ok, cached, usesClock }, { ok: true, cached: [], usesClock: false });
  t.deepEqual(
    files.map(({ format, path }) => `${format} ${path}`),
    ['text output.txt', 'html Contents.html', 'html Chapter1.html', 'html Section1.1.html', 'html Three.html'],
  );
  t.regex(files[1].mediaType, /^text\/html/);
  t.deepEqual(manifest, {
    title: 'The Manual',
    entries: { text: 'output.txt', html: 'Contents.html' },
    toc: [
      {
        keyword: 'a',
        number: '1',
        title: 'One',
        url: 'Chapter1.html#C1',
        children: [{ keyword: 'b', number: '1.1', title: 'Two', url: 'Section1.1.html#S1.1', children: [] }],
      },
      { keyword: null, number: null, title: 'Three', url: 'Three.html#Three', children: [] },
    ],
    anchors: { a: 'Chapter1.html#C1', b: 'Section1.1.html#S1.1', c: 'Section1.1.html#p0' },
    anchorFormat: 'html',
  });
});

test('the default format is HTML', async (t) => {
  t.deepEqual((await compileSource('a', { formats: undefined })).manifest.entries, { html: 'Contents.html' });
});

test('config takes a value, a list of arguments or several uses, and wins over the document', async (t) => {
  const config = {
    'text-indent': 0,
    quotes: ['<<', '>>'],
    'text-section-suffix': [
      [0, ') '],
      [1, '] '],
    ],
    'text-chapter-shownumber': false,
  };
  const result = await compileSource('\\cfg{text-indent}{9}\n\n\\C{a} \\q{A}\n\n\\H{b} B\n\n\\S{c} C\n\nD', { config });
  t.is(textOf(result), '<<A>>\n-----\n\n1.1) B\n\n1.1.1] C\n\nD\n\n');
});

test('baseName replaces default names only', async (t) => {
  const options = {
    formats: ['man', 'html', 'text'],
    baseName: 'a$&b',
    config: { 'html-leaf-level': 0, 'text-filename': 'mine.txt' },
  };
  t.deepEqual((await compileSource('a', options)).manifest.entries, {
    man: 'a$&b.1',
    html: 'a$&b.html',
    text: 'mine.txt',
  });
});

test('a glob sorts naturally, and skips files that are listed', async (t) => {
  const cwd = folderWith(t, {
    'ch10.but': 'ten',
    'ch2.but': 'two',
    'Ch3.but': 'three',
    'intro.but': 'intro',
    'a-last.but': 'last',
  });
  const result = await compile({ inputs: ['intro.but', '*.but', 'a-last.but'], formats: ['text'], cwd });
  t.is(textOf(result), 'intro\n\ntwo\n\nthree\n\nten\n\nlast\n\n');
  t.deepEqual(result.directories, [cwd]);
});

test('names with spaces, accents, capitals and glob characters are ordinary', async (t) => {
  const cwd = folderWith(t, { 'my döcs (old) [1]/[id].BUT': 'one', 'my döcs (old) [1]/b (2).but': 'two' });
  const result = await compile({
    inputs: ['my döcs (old) [1]/[id].BUT', 'my döcs (old) [1]/* (2).but'],
    formats: ['text'],
    cwd,
  });
  t.is(textOf(result), 'one\n\ntwo\n\n');
});

test('a missing input is an error and a dependency', async (t) => {
  const cwd = folderWith(t);
  const result = await compile({ inputs: ['gone.but'], cwd });
  t.like(result, { ok: false, diagnostics: [{ code: 'missing-file' }], dependencies: [path.join(cwd, 'gone.but')] });
  t.like(await compile({ inputs: ['*.but'], cwd }), { ok: false, diagnostics: [{ code: 'no-matches' }] });
  t.like(await compile({ inputs: ['.'], cwd }), { ok: false, diagnostics: [{ code: 'unreadable-file' }] });
});

for (const name of ['../up.txt', 'a/../../up.txt', '/tmp/absolute.txt', 'C:drive.txt', '..\\\\up.txt']) {
  test(`a document cannot name the output ${name}`, async (t) => {
    const source = `\\cfg{text-filename}{${name}}`;
    t.deepEqual(placesOf(await compileSource(source)), ['1:1 outside-output']);
    t.false((await compileSource(source, { allowOutside: 'config' })).ok);
    t.true((await compileSource(source, { allowOutside: true })).ok);
  });
}

test('config can name an output outside only where that is allowed', async (t) => {
  const config = { 'text-filename': '../up.txt' };
  t.false((await compileSource('a', { config })).ok);
  t.like(await compileSource('a', { config, allowOutside: 'config' }), { files: [{ path: '../up.txt' }] });
});

test('a name template cannot lead outside', async (t) => {
  const source = '\\cfg{html-template-filename}{../%k.html}\n\n\\C{/../../a} b';
  const { files } = await compileSource(source, { formats: ['html'] });
  t.deepEqual(
    files.map((file) => file.path.includes('/')),
    [false, false],
  );
});

test('two outputs cannot have one name, nor one be the folder of another', async (t) => {
  for (const name of ['./x', 'x/y']) {
    const result = await compileSource(`\\cfg{text-filename}{x}\n\\cfg{man-filename}{${name}}`, {
      formats: ['text', 'man'],
    });
    t.like(result.diagnostics, [{ code: 'duplicate-output', line: 2, notes: [{ line: 1 }] }]);
  }
  t.deepEqual(placesOf(await compileSource('\\cfg{text-filename}{a/}')), ['1:1 bad-output-name']);
});

const WRONG_OPTIONS = [
  [{ format: ['html'] }, /unknown option `format`; did you mean `formats`/],
  [{ inputs: 'a.but' }, /`inputs` must be a list/],
  [{ inputs: [] }, /with at least one/],
  [{ formats: ['htlm'] }, /no format `htlm`: did you mean `html`/],
  [{ formats: ['constructor'] }, /no format `constructor`/],
  [{ inputCharset: 'klingon' }, /charset `klingon` is not supported/],
  [{ define: { 'my-name': 'x' } }, /cannot name a macro/],
  [{ config: { quotes: {} } }, /`config` must be/],
  [{ date: new Date(NaN) }, /a valid Date/],
];

for (const [options, message] of WRONG_OPTIONS) {
  test(`wrong options throw: ${message.source}`, (t) =>
    t.throwsAsync(compileSource('a', options), { instanceOf: TypeError, message }));
}

test('a compiler checks its own options', (t) => {
  t.throws(() => createCompiler({ cache: 1 }), { instanceOf: TypeError, message: /`cache`/ });
});

test('the standard fonts are listed with no inputs', async (t) => {
  const { names, diagnostics } = await listFonts();
  t.true(names.includes('Times-Roman'));
  t.deepEqual(diagnostics, []);
});
