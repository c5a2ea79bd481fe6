import test from 'ava';
import { compileSource } from '../../support/compile.js';
import { postScriptOf, sheetsIn, sheetsOf } from './printed.js';

const MODERN = { 'paper-theme': 'modern' };
const BOOK = `Before the title.

\\title Guide

\\C{a} Alpha

\\H{b} Beta

${'Some \\i{text}.\n\n'.repeat(60)}
\\S{c} Gamma

See \\k{a}.`;

const textsOf = (pieces) => pieces.map(({ text }) => text.trim()).filter((text) => !/^[. ]*$/.test(text));
const sizeOf = async (source) => /PageSize \[(.*?)\]/.exec(await postScriptOf(source))[1];

test('the title comes first, and the pages before the first chapter are numbered apart', async (t) => {
  const postScript = await postScriptOf(BOOK, MODERN);
  const [title, contents] = sheetsIn(postScript).map(textsOf);
  t.deepEqual(title, ['Guide', 'Before the title.']);
  t.deepEqual(contents, ['Contents', '1', 'Alpha', '1', '1.1', 'Beta', '1', 'Index', '3', 'Guide', 'ii']);
  t.deepEqual(postScript.match(/(?<=%%Page: )\w+/g), ['i', 'ii', '1', '2', '3']);
});

test('a running head names the chapter and the section, except where the chapter opens', async (t) => {
  const heads = (await sheetsOf(BOOK, MODERN)).map((sheet) => textsOf(sheet.filter(({ y }) => y > 780)));
  t.deepEqual(heads, [[], [], [], ['Chapter 1: Alpha', '1.1  Beta'], []]);
});

test('a head that is too long is cut short', async (t) => {
  const sheets = await sheetsOf(`\\C{a} ${'Long '.repeat(60)}\n\n${'Text.\n\n'.repeat(30)}`, MODERN);
  t.regex(
    sheets
      .at(-1)
      .filter(({ y }) => y > 780)
      .map(({ text }) => text)
      .join(''),
    /^Chapter 1: (Long ){15,20}\.\.\.$/,
  );
});

test('the depth of the contents is a setting in both looks', async (t) => {
  const hasGamma = async (config) =>
    (await sheetsOf(BOOK, config)).flat().filter(({ text }) => text.includes('Gamma')).length > 1;
  t.true(await hasGamma({ ...MODERN, 'paper-contents-depth': 3 }));
  t.false(await hasGamma({ 'paper-contents-depth': 2 }));
  t.notRegex(await postScriptOf(BOOK, { 'paper-contents-depth': 0 }), /Contents/);
});

test("other settings apply on top of the theme's, even from before it", async (t) => {
  const postScript = await postScriptOf(
    '\\cfg{paper-left-margin}{100}\n\\cfg{paper-base-fonts}{Times-Roman}\n\\cfg{paper-theme}{modern}\n' +
      '\\cfg{paper-accent}{#f00}\n\n\\W{a:b}{Link} \\s{strong}',
  );
  t.regex(postScript, /^1 0 0 setrgbcolor\n100 752 M\/F0 10 F/m);
  t.deepEqual(postScript.match(/(?<=^\/F\d \/)\S+/gm).slice(0, 2), ['Times-Roman', 'Helvetica-Bold']);
});

test('of a named size and a measure, the later wins', async (t) => {
  t.is(await sizeOf('\\cfg{paper-page-width}{300}\n\\cfg{paper-size}{Letter}'), '612 792');
  t.is(await sizeOf('\\cfg{paper-size}{letter}\n\\cfg{paper-page-width}{300}'), '300 792');
  t.is(await sizeOf('\\cfg{paper-theme}{modern}\n\\cfg{paper-size}{a5}{landscape}'), '595 420');
});

test('a wrong size, theme or colour is reported at its line', async (t) => {
  const source = '\\cfg{paper-size}{leter}\n\\cfg{paper-theme}{new}\n\\cfg{paper-accent}{red}';
  const { diagnostics } = await compileSource(source, { formats: ['pdf'] });
  t.like(diagnostics, [
    { line: 1, help: 'did you mean `letter`?' },
    { line: 2, code: 'bad-setting' },
    { line: 3, severity: 'warning', code: 'bad-setting' },
  ]);
});

test('long code wraps under its own indent, with an arrow that is not text', async (t) => {
  const code = `    call(${'argument, '.repeat(12)}last);`;
  const postScript = await postScriptOf(`\\c ${code}`, MODERN);
  const [first, second] = sheetsIn(postScript)[0].filter(({ text }) => text !== '');
  t.is(first.text + second.text, code);
  t.is((second.x - first.x).toFixed(1), (6 * 5.4).toFixed(1));
  t.is(postScript.match(/fill grestore/g).length, 1);
});

test('80 columns of code fit, and a few more get smaller type', async (t) => {
  t.regex(await postScriptOf(`\\c ${'x'.repeat(80)}`, MODERN), / 9 F/);
  const postScript = await postScriptOf(`\\c ${'x'.repeat(88)}`, MODERN);
  t.is(sheetsIn(postScript)[0][0].text.length, 88);
  t.notRegex(postScript, / 9 F/);
});

test('an address breaks after its punctuation, and each part is a link', async (t) => {
  const address = `https://example.org/${'folder/'.repeat(30)}`;
  const postScript = await postScriptOf(`\\W{${address}}\\cw{${address}}`, MODERN);
  const parts = textsOf(sheetsIn(postScript)[0]).slice(0, -1);
  t.is(parts.join(''), address);
  t.deepEqual(
    parts.map((part) => part.at(-1)),
    ['/', '/', '/', '/'],
  );
  t.is(postScript.match(/>> Link$/gm).length, 4);
});

test('deep lists, deep indents and long labels stay on the page', async (t) => {
  const source = `${'\\b item\n\n\\lcont{\n'.repeat(40)}deepest${'\n}'.repeat(40)}`;
  const others = `\\c ${' '.repeat(200)}x\n\n\\B{b} Book\n\n\\BR{b} ${'label '.repeat(50)}\n\n\\nocite{b}`;
  const { diagnostics } = await compileSource(`${source}\n\n${others}`, { formats: ['pdf'], config: MODERN });
  t.deepEqual(diagnostics, []);
});

test('the title page has every version id, on as many lines as they need', async (t) => {
  const ids = Array.from({ length: 8 }, (_, index) => `chapter${index}.but 2024-05-01 revision 1234`);
  const source = `\\title T\n\n${ids.map((id) => `\\versionid ${id}\n\n`).join('')}\\C{a} A`;
  const [sheet] = await sheetsOf(source, { 'paper-theme': 'modern' });
  const foot = sheet.filter(({ y }) => y > 0 && y < 76).map(({ text }) => text.trim());
  t.is(foot.join(' ').replaceAll('- ', '-'), ids.join(' '));
});
