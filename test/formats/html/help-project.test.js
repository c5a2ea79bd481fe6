import test from 'ava';
import { placesOf, textOf } from '../../support/compile.js';
import { between, compileHtml, pathsOf } from '../../support/html.js';

const PROJECT = {
  'mshtmlhelp-project': 'h.hhp',
  'mshtmlhelp-chm': 'h.chm',
  'mshtmlhelp-contents': 'h.hhc',
  'mshtmlhelp-index': 'h.hhk',
};
const SOURCE = ['\\title A "b"', '\\C{a} <\\u4e00\\_x', '\\i{t} \\i{t}', '\\H{b} B'];

test('the project names the pages and the sitemaps, and has no index page', async (t) => {
  t.is(
    textOf(await compileHtml(SOURCE, PROJECT), 'h.hhp'),
    `[OPTIONS]
Binary TOC=Yes
Compatibility=1.1 or later
Compiled file=h.chm
Default Window=main
Default topic=Contents.html
Display compile progress=Yes
Full-text search=Yes
Title=A "b"
Contents file=h.hhc
Index file=h.hhk

[WINDOWS]
main="A 'b'","h.hhc","h.hhk","Contents.html",,,,,,0x62520,,0x70304e,,,,,,,,0

[FILES]
Contents.html
Chapter1.html
Section1.1.html
`,
  );
});

test('the sitemaps nest the pages, escape names and list a page once', async (t) => {
  const result = await compileHtml(SOURCE, PROJECT);
  const outline = (name) =>
    between(textOf(result, name), '<BODY>', '</BODY>')
      .match(/<\/?UL>|(?<=VALUE=")[^"]*/g)
      .join(' ');
  t.is(
    outline('h.hhc'),
    '<UL> A &quot;b&quot; Contents.html 11 &lt;&#19968;&nbsp;x Chapter1.html 1 <UL> B Section1.1.html 11 </UL> </UL>',
  );
  t.is(outline('h.hhk'), '<UL> t Chapter1.html </UL>');
});

test('names are cut to 255 characters', async (t) => {
  const result = await compileHtml(`\\title ${'x'.repeat(300)}`, PROJECT);
  t.is(between(textOf(result, 'h.hhp'), 'Title=', '\n').length, 255);
});

test('a document with no title and no index still makes a project', async (t) => {
  t.deepEqual(pathsOf(await compileHtml('Text.', PROJECT)), ['Contents.html', 'h.hhc', 'h.hhp']);
});

test('a project needs the name of its help file', async (t) => {
  const result = await compileHtml(['Text.', '\\cfg{html-mshtmlhelp-project}{h.hhp}']);
  t.deepEqual(placesOf(result), ['3:1 incomplete-help-project']);
  t.false(result.ok);
});
