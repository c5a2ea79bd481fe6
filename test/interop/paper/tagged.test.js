import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile } from 'halibut-js';
import { folderWith } from '../../support/compile.js';
import { faultsOf, structureOf } from './structure.js';
import { destinationsOf, navigationOf, pagesOf, print, run } from './tools.js';

const PICTURE = 'fixtures/manual/illustrated/bell.png';
const LOOKS = { classic: { 'pdf-tagged': true }, modern: { 'paper-theme': 'modern' } };
const SHORT = { 'paper-page-height': 330 };
const numbered = (count, text) => Array.from({ length: count }, (_, index) => text(index));

for (const [look, config] of Object.entries(LOOKS)) {
  test(`${look}: each kind of block has its element`, async (t) => {
    const cases = [
      ['\\b one\n\n\\lcont{two}', 'L(LI(Lbl(•)LBody(P(one)P(two))))'],
      ['\\dt term\n\n\\dd said\n\n\\dd again', 'L(LI(Lbl(term)LBody(P(said)P(again))))'],
      ['\\c a  b\n\\c c', 'Code(P(a  b)P(c))'],
      ['\\quote{q}\n\n\\rule', 'BlockQuote(P(q))'],
      ['\\tip{T} body', 'Div(P(Tip: T)P(body))'],
      ['a\\footnote{note} \\W{x:y}{b} c', 'P(aLink(1)Note(Lbl(1)note) Link(b) c)'],
      ['\\caption{k} Words\n\n\\th h \\| \\<\n\\tr \\| d', 'Div(Caption(Table 1: Words)Table(TR(TH(h))TR(TD()TD(d))))'],
      [`\\image{${PICTURE}}{Bell}\n\nx\\image{${PICTURE}}{}y`, 'P(Figure())P(xy)'],
    ];
    const pdf = await print(t, 'pdf', cases.map(([source]) => source).join('\n\n'), { config });
    t.is(structureOf(pdf), `Document(${cases.map(([, structure]) => structure).join('')})`);
    t.regex(run('pdfinfo', '-struct', pdf), /ColSpan 2[^]*Figure:\s+\/BBox/);
    t.regex(run('qpdf', '--json', pdf), /"\/Alt": "u:Bell"/);
    t.deepEqual(faultsOf(pdf), []);
  });

  test(`${look}: what runs over pages is read whole and once, without the margins`, async (t) => {
    const [prose, note, left, right] = [...'pnlr'].map((stem) => numbered(400, (index) => stem + index).join(' '));
    const source = `\\title T\n\nx\\footnote{${note}} ${prose}\n\n\\th A \\| B\n\\tr ${left} \\| ${right}`;
    const pdf = await print(t, 'pdf', source, { config: { ...config, ...SHORT } });
    t.true(pagesOf(pdf).length > 3);
    const table = `Table(TR(TH(A)TH(B))TR(TD(${left})TD(${right})))`;
    t.is(structureOf(pdf), `Document(P(T)P(xLink(1)Note(Lbl(1)${note}) ${prose})${table})`);
    t.deepEqual(faultsOf(pdf), []);
  });

  test(`${look}: the demo's structure is sound`, async (t) => {
    const { files, diagnostics } = await compile({ inputs: ['fixtures/manual/manual.but'], formats: ['pdf'], config });
    t.deepEqual(diagnostics, []);
    const pdf = path.join(folderWith(t), 'demo.pdf');
    fs.writeFileSync(pdf, files[0].contents);
    run('qpdf', '--check', pdf);
    t.deepEqual(faultsOf(pdf), []);
    t.regex(structureOf(pdf), /H1\(Contents\)TOC\(TOCI\(Link\(.*H2\(Lbl\(1\.1\).*Figure\(.*H1\(Index\)Index\(/);
  });
}

test('the title, the language and the numbers of pages are recorded', async (t) => {
  const source = '\\cfg{language}{de}\n\n\\title Größe <&>\n\n\\C{a} A';
  const pdf = await print(t, 'pdf', source, { config: LOOKS.modern });
  t.regex(run('pdfinfo', pdf), /Title: +Größe <&>\n[^]*Tagged: +yes/);
  t.regex(run('pdfinfo', '-meta', pdf), /x-default">Größe &#60;&#38;&#62;</);
  const json = run('qpdf', '--json', pdf);
  t.regex(json, /"\/Lang": "u:de"[^]*"\/DisplayDocTitle": true/);
  const labels = JSON.parse(json).pages.map(({ label }) => label['/S'] + label['/St']);
  t.deepEqual(labels, ['/r1', '/r2', '/D1']);
});

test('tags change nothing that can be seen', async (t) => {
  const source = `\\C{a} A\n\n\\H{b} B\n\n${'Some \\i{words}, and \\k{b}. '.repeat(30)}`;
  const [plain, tagged] = await Promise.all(
    [undefined, LOOKS.classic].map((config) => print(t, 'pdf', source, { config })),
  );
  const placesIn = (pdf) => run('pdftotext', '-bbox', pdf, '-').replace(/(\.\d)\d+/g, '$1');
  t.is(placesIn(tagged), placesIn(plain));
});

test('the modern theme can do without tags', async (t) => {
  const pdf = await print(t, 'pdf', 'Text.', { config: { ...LOOKS.modern, 'pdf-tagged': false } });
  t.regex(run('pdfinfo', pdf), /Tagged: +no/);
});

for (const format of ['pdf', 'ps']) {
  test(`${format}: links lead to captions and footnotes, and from cells`, async (t) => {
    const rows = numbered(30, (row) => `\\tr row${row}`).join('\n');
    const source = `\\k{late}\n\n${rows}\n\n\\caption{late} Late\n\n\\tr \\W{https://example.org/}{site}\\footnote{Foot.}`;
    const pdf = await print(t, format, source, { config: { ...LOOKS.modern, ...SHORT } });
    const last = pagesOf(pdf).length;
    t.regex(pagesOf(pdf).at(-1), /Table 1: Late\nsite1\n1 Foot\./);
    t.is(destinationsOf(pdf).get('late'), last);
    t.deepEqual(navigationOf(pdf).links.flat(), [last, 'https://example.org/', last]);
  });
}
