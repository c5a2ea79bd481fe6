import test from 'ava';
import { paragraphs } from '../../support/text.js';
import { pagesOf, postScriptOf } from './printed.js';

/** Each of these words fills a line of a `NARROW` page, which holds five lines. */
const lines = (count) => 'aaaaaaaaa '.repeat(count);
const NARROW = { 'paper-page-width': 200, 'paper-page-height': 244, 'paper-base-para-spacing': 1 };
const lengthsOf = (pages) => pages.map((page) => page.length);
const withoutPlaces = (page) => page.map((span) => span.replace(/^\S+ \S+ /, ''));

test('a book has a title page, contents, chapters and an index', async (t) => {
  const source = paragraphs('\\title Book', 'Front.', '\\C{a} One', '\\i{frog}', '\\H{b} Two', '\\U End', '\\I{frog}x');
  const [title, contents, first, last, index] = await pagesOf(source);
  t.deepEqual(title, ['72 674 Book', '72 635 Front.']);
  t.deepEqual(
    contents.filter((span) => !span.includes('. .')),
    [
      '72 678 Contents',
      '72 639 Chapter 1: One',
      '517 639 3',
      '96 617 1.1 Two',
      '517 617 3',
      '72 595 End',
      '517 595 4',
      '72 573 Index',
      '517 573 5',
    ],
  );
  t.is(contents[2], `168 639 ${'. '.repeat(28)}.`);
  t.deepEqual(first, ['72 678 Chapter 1: ', '175.66 678 One', '72 639 frog', '37.76 613 1.1', '72 613 Two']);
  t.deepEqual(last, ['72 678 End', '72 639 x']);
  t.deepEqual(index, ['72 678 Index', '72 644 frog', '261.5 644 3, 4']);
});

test('a title starts a page wherever it stands', async (t) => {
  const pages = await pagesOf(paragraphs('Before.', '\\title Book', 'After.'));
  t.deepEqual(pages.map(withoutPlaces), [['Before.'], ['Book', 'After.']]);
});

test('an empty document has one page', async (t) => {
  t.deepEqual(await pagesOf(''), [[]]);
});

test('lists, quotations and code are indented', async (t) => {
  const source = paragraphs('\\b a', '\\lcont{\n\\n b\n\n\\quote{\n\\c c\n\\c  d\n}}', '\\dt e', '\\dd f');
  t.deepEqual(await pagesOf(source), [
    ['78 758 {bullet}', '96 758 a', '102 736 1.', '120 736 b', '114 714 c', '114 701  d', '72 679 e', '96 657 f'],
  ]);
});

test('`paper-listitem-indent` moves the text of an item, though Halibut ignores it', async (t) => {
  t.deepEqual(await pagesOf('\\n a', { 'paper-listitem-indent': 30.5 }), [['78 758 1.', '108.5 758 a']]);
});

test('prose has kerning and ligatures, and code has no ligatures', async (t) => {
  const source = paragraphs('AV office \\c{office}', '\\c flat');
  t.deepEqual(await pagesOf(source), [['72 758 AV of{fi}ce office', '72 736 flat']]);
  t.regex(await postScriptOf(source), /\(A\)-135 K\(V /);
});

test('a quotation opens with the opening mark in every style', async (t) => {
  t.deepEqual(await pagesOf('\\e{\\q{\\q{a}}}'), [['72 758 {quoteleft}{quoteleft}a{quoteright}{quoteright}']]);
});

test('the bullet and quotes are the first that the font has', async (t) => {
  const config = { 'paper-bullet': ['\u25cf', '*'], 'paper-quotes': ['\u300c', '\u300d', '<', '>'] };
  t.deepEqual(await pagesOf('\\b \\q{a}', config), [['78 758 *', '96 758 <a>']]);
});

test('a no-break space is a space, and a soft hyphen is invisible', async (t) => {
  t.deepEqual(await pagesOf('1\u00a0kB a\u00adb'), [['72 758 1 kB ab']]);
});

test('a line breaks after a hyphen, but not in code or at `\\_` or `\\-`', async (t) => {
  const [page] = await pagesOf('oooooo-oooooo \\c{oooo oooo} oooooo\\_oooooo oooooo\\-oooooo', {
    'paper-page-width': 200,
  });
  t.deepEqual(withoutPlaces(page), ['oooooo-', 'oooooo', 'oooo oooo', 'oooooo oooooo', 'oooooo-oooooo']);
});

test('spaces shrink to three fifths and no further', async (t) => {
  const source = `${'o '.repeat(10)}${'W'.repeat(20)}`;
  const firstLine = async (width) => (await pagesOf(source, { 'paper-page-width': 144 + width }))[0][0];
  t.is(await firstLine(76.2), '72 758 o o o o o o o o o o');
  t.is(await firstLine(76.19), '72 758 o o o o o');
});

test('a page avoids a widow and an orphan, and ending on a term', async (t) => {
  t.deepEqual(lengthsOf(await pagesOf(lines(7), NARROW)), [5, 2]);
  t.deepEqual(lengthsOf(await pagesOf(lines(6), NARROW)), [4, 2]);
  t.deepEqual(lengthsOf(await pagesOf(paragraphs(lines(4), lines(3)), NARROW)), [4, 3]);
  t.deepEqual(lengthsOf(await pagesOf(paragraphs(lines(4), 'a', 'b'), NARROW)), [5, 1]);
  t.deepEqual(lengthsOf(await pagesOf(paragraphs(lines(4), '\\dt a', '\\dd b'), NARROW)), [4, 2]);
});

test('a heading goes with the text under it', async (t) => {
  const source = paragraphs('\\C{a} A', Array(23).fill('x'), '\\H{b} Heading', 'y');
  t.deepEqual(withoutPlaces((await pagesOf(source))[2]), ['1.1', 'Heading', 'y']);
});

test('spare height is spread out, except on the last page', async (t) => {
  const pages = await pagesOf(lines(6), NARROW);
  const heights = pages.map((page) => page.map((span) => Math.round(span.split(' ')[1])));
  t.deepEqual(heights, [
    [160, 143, 125, 108],
    [160, 147],
  ]);
});

test('the index runs down its columns, which are shorter under the heading', async (t) => {
  const terms = [...'abcdefghijklmnop'].map((letter) => `\\I{${letter}}`).join('');
  const pages = await pagesOf(terms, { 'paper-page-height': 340, 'paper-index-columns': 3 });
  const starts = (page) => page.filter((span) => / (142|256) [a-z]$/.test(span) || / 108 [a-z]$/.test(span));
  t.deepEqual(starts(pages[1]), [
    '72 142 a',
    '72 108 c',
    '234.333 142 d',
    '234.333 108 f',
    '396.666 142 g',
    '396.666 108 i',
  ]);
  t.deepEqual(starts(pages[2]), ['72 256 j']);
});

test('page numbers that do not fit beside a term go under it', async (t) => {
  const [, index] = await pagesOf('\\I{ooooooooooooooo}', { 'paper-page-width': 400 });
  t.deepEqual(index.slice(1), ['72 644 ooooooooooooooo', '176 631 1']);
});
