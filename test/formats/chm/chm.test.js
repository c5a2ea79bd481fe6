import path from 'node:path';
import test from 'ava';
import { compile } from 'halibut-js';
import { compileSource, folderWith, placesOf } from '../../support/compile.js';
import { readHelpFile } from './read-help-file.js';

const MANUAL = String.raw`\title Caf\u00e9

\C{a} One

An \i{entry}.

\H{b} Two

\C{c} One
`;

const compileChm = (source, options) => compileSource(source, { formats: ['chm'], ...options });
const open = (result) => readHelpFile(result.files[0].contents);
const words = (bytes) => Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readInt32LE(index * 4));

test('holds a page for each section, the sitemaps and the tables', async (t) => {
  const result = await compileChm(MANUAL);
  t.like(result.files, [{ path: 'output.chm', mediaType: 'application/vnd.ms-htmlhelp' }]);
  const { files } = open(result);
  t.is(
    [...files.keys()].join(' '),
    '#IDXHDR #ITBITS #STRINGS #SYSTEM #TOCIDX #TOPICS #URLSTR #URLTBL #WINDOWS ' +
      'Chapter1.html Chapter2.html contents.hhc Contents.html index.hhk Section1.1.html',
  );
  t.regex(files.get('Chapter1.html').toString(), /An <a name="i0"><\/a>entry\./);
  t.is(files.get('#STRINGS').toString('latin1'), '\0main\0Caf\xe9\0contents.hhc\0index.hhk\0Contents.html\0One\0Two\0');
  t.true(files.get('#SYSTEM').includes('\x03\0\x05\0Caf\xe9\0\x02\0\x0e\0Contents.html\0', 'latin1'));
});

test('the contents tree links parents, siblings and children', async (t) => {
  const tree = open(await compileChm(MANUAL)).files.get('#TOCIDX');
  t.deepEqual(words(tree.subarray(0, 16)), [0x1000, 0x1070, 4, 0x1058]);
  const nodes = [
    [0x00000, 8, 0, 0, 0x1014],
    [0x10000, 13, 1, 0, 0x1044, 0x1030, 0],
    [0x20000, 8, 2, 0x1014, 0],
    [0x30000, 8, 3, 0, 0],
  ];
  t.deepEqual(words(tree.subarray(0x1000, 0x1058)), nodes.flat());
});

test('topics are found by the hashes of their names', async (t) => {
  const { files } = open(await compileChm('Text'));
  t.deepEqual(words(files.get('#URLTBL')), [0x3bac7b33, 0, 1, 0xb3fe0cb7 | 0, 1, 23]);
  t.deepEqual(words(files.get('#TOPICS')), [0x1000, 0, 0, 6, 0, -1, 12, 2]);
});

test('takes chm- and htmlall- settings, and not html- ones', async (t) => {
  const config = {
    'chm-filename': 'a.chm',
    'chm-contents-name': 'toc',
    'chm-index-name': 'terms',
    'htmlall-leaf-level': 0,
    'html-single-filename': 'no.html',
  };
  const result = await compileChm(MANUAL, { config });
  t.is(result.files[0].path, 'a.chm');
  t.deepEqual([...open(result).files.keys()].slice(9), ['Manual.html', 'terms', 'toc']);
});

test('extra files are stored, renamed and tracked', async (t) => {
  const cwd = folderWith(t, {
    'doc/a.but': '\\cfg{chm-extra-file}{a.css}\n\n'.repeat(2) + '\\cfg{chm-extra-file}{b.png}{images/é.png}\n',
    'a.css': 'in cwd',
    'doc/b.png': 'beside',
  });
  const result = await compile({ inputs: ['doc/a.but'], formats: ['chm'], cwd });
  t.deepEqual(result.diagnostics, []);
  const { files } = open(result);
  t.deepEqual([`${files.get('a.css')}`, `${files.get('images/é.png')}`], ['in cwd', 'beside']);
  for (const name of ['a.css', 'doc/b.png']) t.true(result.dependencies.includes(path.join(cwd, name)));
});

const BAD_SETTINGS = {
  'a missing extra file': ['{chm-extra-file}{none.css}', 'missing-file'],
  'a reserved name': ['{chm-extra-file}{a.css}{#SYSTEM}', 'bad-chm-name'],
  'an empty name': ['{chm-contents-name}{}', 'bad-chm-name'],
  'an overlong name': [`{chm-extra-file}{a.css}{${'n'.repeat(5000)}}`, 'bad-chm-name'],
  'a name that is taken': ['{chm-extra-file}{a.css}{CONTENTS.html}', 'duplicate-chm-name'],
};

for (const [what, [setting, code]] of Object.entries(BAD_SETTINGS)) {
  test(`${what} is an error at its setting`, async (t) => {
    const result = await compileChm(`Text\n\n\\cfg${setting}\n`, { cwd: folderWith(t, { 'a.css': '' }) });
    t.false(result.ok);
    t.deepEqual(placesOf(result), [`3:1 ${code}`]);
  });
}

test('pages whose names differ only in case give a warning', async (t) => {
  const result = await compileChm('\\U Notes\n\n\\U notes\n');
  t.true(result.ok);
  t.like(result.diagnostics, [{ code: 'duplicate-chm-name', line: 3, notes: [{ line: 1 }] }]);
});

test('a directory of several levels leads to every page', async (t) => {
  const names = Array.from({ length: 400 }, (_, number) => `${'n'.repeat(240)}${100 + number}`);
  const result = await compileChm(names.map((name) => `\\U ${name}\n\n`).join(''));
  const { depth, files } = open(result);
  t.is(depth, 3);
  for (const name of names) t.true(files.get(`${name}.html`).includes(`<title>${name}</title>`));
});

test('too many pages are an error at the first that does not fit', async (t) => {
  const source = Array.from({ length: 0x10000 }, (_, number) => `\\U p${number}\n\n`).join('');
  t.deepEqual(placesOf(await compileChm(source)), ['131071:1 limit-exceeded']);
});
