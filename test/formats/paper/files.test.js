import test from 'ava';
import { compileSource } from '../../support/compile.js';
import { paragraphs } from '../../support/text.js';
import { postScriptOf, streamsOf } from './printed.js';

const BOOK = paragraphs(
  '\\title A \\e{fine} (book)',
  '\\C{zebra} One',
  'See \\k{a b} and \\W{https://example.org/é (1)}{this}.',
  '\\H{a b} Two é',
  '\\U End',
);

const build = (source, options) => compileSource(source, { formats: ['pdf', 'ps'], ...options });

test('the files have their usual names, or those set', async (t) => {
  const named = ({ files }) => files.map(({ path, mediaType }) => `${path} ${mediaType}`);
  t.deepEqual(named(await build(BOOK)), ['output.pdf application/pdf', 'output.ps application/postscript']);
  t.deepEqual(named(await build(BOOK, { config: { 'pdf-filename': 'a.pdf', 'ps-filename': 'b.ps' } })), [
    'a.pdf application/pdf',
    'b.ps application/postscript',
  ]);
});

test('the bytes depend on neither the date nor the other format', async (t) => {
  const { files } = await build(BOOK, { date: new Date(0) });
  for (const file of files) t.deepEqual((await build(BOOK, { formats: [file.format] })).files, [file]);
});

test('the manifest leads to named destinations, or else to the page', async (t) => {
  const { manifest } = await build(BOOK, { config: { 'pdf-filename': 'my book.pdf' } });
  t.is(manifest.anchors['a b'], 'my%20book.pdf#nameddest=a%20b');
  t.deepEqual(
    manifest.toc.map(({ url }) => url),
    ['my%20book.pdf#nameddest=zebra', 'my%20book.pdf#page=4'],
  );
});

test('a PDF has its title, outline, sorted destinations and links', async (t) => {
  const objects = streamsOf((await build(BOOK)).files[0].contents);
  t.true(objects.includes('/Producer(halibut-js \\(Node.js\\))/Title(A fine \\(book\\))'));
  t.true(objects.includes('/Title(A _fine_ \\(book\\))/Dest'));
  t.true(objects.includes('/Title(\\376\\377\\0001\\000.\\0001\\000 \\000T\\000w\\000o\\000 \\000\\351)'));
  t.regex(objects, /\/Names\[\(a b\)\[(\d+) 0 R\/XYZ null 629 null\]\n\(zebra\)\[\1 0 R\/XYZ null 698 null\]\]/);
  t.true(objects.includes('/URI(https://example.org/\\045C3\\045A9\\04520\\(1\\))'));
});

test('a search in a PDF finds the letters of a ligature', async (t) => {
  t.true(streamsOf((await build('fine')).files[0].contents).includes('<80> <00660069>'));
});

test('PostScript keeps to its conventions whatever the text', async (t) => {
  const nasty = `${'%%EOF)(\\\\é'.repeat(60)}`;
  const source = paragraphs(
    `\\title ${nasty}\\u000a%%EOF`,
    `\\versionid ${nasty}\\u000ashowpage`,
    `\\C{${'%%EOF)('.repeat(10)}} ${nasty}`,
    `\\W{${nasty.replaceAll('\\', '')}}{${nasty}}`,
    `\\c ${nasty}`,
  );
  const lines = (await postScriptOf(source)).split('\n');
  t.is(lines[0], '%!PS-Adobe-3.0');
  t.deepEqual(
    lines.filter((line) => line.length > 255 || /[^ -~]/.test(line)),
    [],
  );
  t.deepEqual(
    lines.filter((line) => /^(%%EOF|%%Page|showpage)/.test(line) && !line.startsWith('%%PageOrder')),
    ['%%Pages: 3', '%%Page: 1 1', '%%Page: 2 2', '%%Page: 3 3', '%%EOF'],
  );
});
