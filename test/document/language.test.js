import test from 'ava';
import { compileSource, placesOf, textOf } from '../support/compile.js';

const MODERN = { formats: ['html'], config: { 'html-theme': 'modern' } };

/** The index as `letter: terms`, with a bar between groups. */
async function indexIn(language, terms) {
  const marks = terms.split(' ').map((term, at) => `\\I{t${at}}x\n\n\\IM{t${at}} ${term}\n\n`);
  const result = await compileSource(`\\cfg{language}{${language}}\n\n\\C{c} C\n\n${marks.join('')}`, MODERN);
  const groups = textOf(result, 'IndexPage.html').matchAll(/<h2 id="index~[^"]+">(.*?)<\/h2>(.*?)<\/ul>/gs);
  const termsIn = (list) => list.replace(/: <a.*|<.*?>/g, '').trim();
  return [...groups].map(([, letter, list]) => `${letter}: ${termsIn(list).replaceAll('\n', ' ')}`).join(' | ');
}

for (const [language, terms, expected] of [
  ['de', 'Zebra Birne Ärger Apfel Arzt --bald', 'A: Apfel Ärger Arzt | B: --bald Birne | Z: Zebra'],
  ['sv', 'Öl Zebra Ärger Apfel ål', 'A: Apfel | Z: Zebra | Å: ål | Ä: Ärger | Ö: Öl'],
  ['da', 'Aarhus Zebra Abe Ål', 'A: Abe | Z: Zebra | Å: Ål Aarhus'],
  ['cs', 'chyba index heslo cesta číslo', 'C: cesta | Č: číslo | H: heslo | Ch: chyba | I: index'],
  ['tr', 'ip ılık', 'I: ılık | İ: ip'],
  ['ru', 'яма ёж еда йод игра', 'Е: еда ёж | И: игра | Й: йод | Я: яма'],
  ['el', 'βήτα άλφα', 'Α: άλφα | Β: βήτα'],
  ['ja', 'キー 設定 かな ガイド いろ', 'あ: いろ | か: ガイド かな キー | 字: 設定'],
  ['zh', '中文 帮助 安装', 'A: 安装 | B: 帮助 | Z: 中文'],
  ['en', 'v10 v9 3D ?', '#: ? 3D | V: v9 v10'],
  ['en', 'a-b ab \\c{ab} Ab ab', 'A: a-b ab ab Ab'],
]) {
  test(`the index of "${terms}" follows the language ${language}`, async (t) => {
    t.is(await indexIn(language, terms), expected);
  });
}

test('the language gives HTML its language and direction', async (t) => {
  const rootWith = async (config) =>
    /<html.*>/.exec(textOf(await compileSource('x', { formats: ['html'], config })))[0];
  const html5 = { 'html-version': 'html5' };
  t.is(await rootWith(html5), '<html lang="en">');
  t.is(await rootWith({ ...html5, language: 'pt-br' }), '<html lang="pt-BR">');
  t.is(await rootWith({ ...html5, 'html-lang': 'he', language: 'de' }), '<html lang="he" dir="rtl">');
  t.is(await rootWith({ language: 'ar' }), '<html lang="ar" dir="rtl">');
  t.is(await rootWith({ language: 'ar-Latn' }), '<html lang="ar-Latn">');
  t.is(await rootWith({ language: 'ar', 'html-version': 'html3.2' }), '<html>');
});

test('a malformed tag is a warning, and is ignored', async (t) => {
  const result = await compileSource('x\n\n\\cfg{language}{de_DE.UTF-8}\n\n\\cfg{language}{english}\n', MODERN);
  t.deepEqual(placesOf(result), ['3:1 bad-setting', '5:1 bad-setting']);
  t.is(result.diagnostics[0].help, 'write `de-DE`');
  t.regex(textOf(result), /<html lang="en">/);
});

test("an extension's format is told the language", async (t) => {
  const render = (_, { language }) => [{ path: 'tag', contents: String(language) }];
  const options = { formats: ['tag'], extensions: [{ name: 'tag', formats: { tag: { render } } }] };
  t.is(textOf(await compileSource('\\cfg{language}{sv}\n', options)), 'sv');
  t.is(textOf(await compileSource('x', options)), 'undefined');
});

test('code reads from the left on a page that reads from the right', async (t) => {
  const result = await compileSource('שלום \\c{--help}\n\n\\c a;\n', { formats: ['html'], config: { language: 'he' } });
  t.deepEqual(result.diagnostics, []);
  t.deepEqual(textOf(result).match(/<(?:pre|code).*?>/g), ['<code dir="ltr">', '<pre dir="ltr">', '<code>']);
});

test('HTML warns of a paragraph that runs the other way, but not of a quotation', async (t) => {
  const warningsOf = async (source, config) => placesOf(await compileSource(source, { formats: ['html'], config }));
  t.deepEqual(await warningsOf('Text\n\n\\C{a} A\n\nשלום עולם!\n\nשלום\n'), ['5:1 wrong-direction']);
  t.deepEqual(await warningsOf('\\b مرحبا', { language: 'ar', 'html-version': 'html3.2' }), ['1:4 wrong-direction']);
  t.deepEqual(await warningsOf('They say שלום עולם!\n\nשלום is a greeting.\n'), []);
});
