import test from 'ava';
import { compileSource, placesOf } from '../../support/compile.js';
import { pagesOf, postScriptOf } from './printed.js';

const build = (source, config) => compileSource(source, { formats: ['pdf'], config });

test('what the font lacks gets its plain equivalent, unless there is a fallback', async (t) => {
  const typed = 'a\u2011b\u2009c\u200bd \u20325\u2033 o\ufb03ce \\u2011{to} \\c{\u2010}';
  t.is(await postScriptOf(typed), await postScriptOf('a\\-b\\_cd \'5" office to \\c{-}'));
  t.deepEqual(placesOf(await build(typed)), []);
});

test('decomposed accents print as composed ones', async (t) => {
  const source = '\\C{a} Résumé\n\nCafé \\e{thé} \\i{Åre}\n\n\\c naïve';
  t.deepEqual(await pagesOf(source.normalize('NFD')), await pagesOf(source));
  t.deepEqual(placesOf(await build(source.normalize('NFD'))), []);
});

test('tabs in code reach to tab stops, and marks stay with their characters', async (t) => {
  const tabbed = '\\c \tvar\tcount\tint\n\\e  bbb iiiii\n\\c cafe\u0301\tx\n\\c 12345678\ty';
  const spaced = '\\c         var     count   int\n\\e         bbb     iiiii\n\\c caf\xe9    x\n\\c 12345678        y';
  t.is(await postScriptOf(tabbed), await postScriptOf(spaced));
});

const ADDRESS = `https://example.org/${'segment/'.repeat(20)}`;

const OFF_PAGE = {
  'an address': [
    `One\ntwo \\cw{${ADDRESS}} three`,
    {},
    /segment\/` runs \d+ points off the right edge of page 1/,
    '2:9',
  ],
  'an item': [`\\b ${ADDRESS}`, {}, /right edge/, '1:4'],
  'a title': [`\\title ${ADDRESS}`, {}, /right edge/, '1:7'],
  'a heading': ['\\cfg{paper-chapter-top-space}{900}\n\n\\C{a} One', {}, /bottom edge/, '1:1', '3:1'],
  'a section number': ['\\C{a} A\n\n\\H{b} B', { 'paper-left-margin': 10 }, /heading .* left edge of page 2/, '3:1'],
  'a page number': ['a\n\n\\cfg{paper-footer-distance}{200}', {}, /bottom edge/, '3:1'],
  'a line': ['a', { 'paper-top-margin': -20 }, /top edge/, '1:1'],
};

for (const [name, [source, config, message, ...places]] of Object.entries(OFF_PAGE)) {
  test(`${name} that is off the page gets a warning`, async (t) => {
    const result = await build(source, config);
    t.deepEqual(
      placesOf(result),
      places.map((place) => `${place} off-page`),
    );
    t.regex(result.diagnostics[0].message, message);
  });
}

test('text may touch every edge of the page', async (t) => {
  const margins = { 'paper-left-margin': 0, 'paper-right-margin': 0, 'paper-top-margin': 0 };
  t.deepEqual(placesOf(await build('Some words to justify. '.repeat(900), margins)), []);
});
