import fs from 'node:fs';
import test from 'ava';
import { differenceInBytes, matchesHalibut } from '../generator/index.js';
import { asPdf, navigationOf, pagesOf, run } from './tools.js';

const FAMILIES = [
  ['Times-Roman', 'Times-Italic', 'Times-Bold', 'Times-BoldItalic'],
  ['Helvetica', 'Helvetica-Oblique', 'Helvetica-Bold', 'Helvetica-BoldOblique'],
  ['Courier', 'Courier-Oblique', 'Courier-Bold', 'Courier-BoldOblique'],
];
const TEXTS = ['*', '-', '<<', '>>', '\u2022', '\u00ab', '\u0416'];

function settings(random) {
  // Fonts whose spaces differ make Halibut overfill lines, so all the fonts of prose come from one family.
  const family = random.pick(FAMILIES);
  const fonts = () => Array.from({ length: random.pick([3, 4]) }, () => random.pick(family));
  const points = (min, max) => random.int(min * 4, max * 4) / 4;
  const quote = random.pick(TEXTS);
  return random.subset(
    [
      ['paper-page-width', points(400, 900)],
      ['paper-page-height', points(400, 900)],
      ['paper-left-margin', points(10, 90)],
      ['paper-right-margin', points(10, 90)],
      ['paper-top-margin', points(0, 90)],
      ['paper-bottom-margin', points(50, 120)],
      ['paper-base-leading', points(0, 5)],
      ['paper-base-para-spacing', points(0, 20)],
      ['paper-list-indent', points(0, 20)],
      ['paper-quote-indent', points(0, 30)],
      ['paper-chapter-top-space', points(0, 80)],
      ['paper-chapter-underline-thickness', points(0, 6)],
      ['paper-chapter-underline-depth', points(0, 20)],
      ['paper-sect-num-left-space', points(0, 20)],
      ['paper-contents-indent-step', points(0, 30)],
      ['paper-contents-margin', points(20, 120)],
      ['paper-leader-separation', points(4, 30)],
      ['paper-footer-distance', points(15, 40)],
      ['paper-index-columns', random.int(1, 4)],
      ['paper-index-gutter', points(0, 40)],
      ['paper-index-minsep', points(0, 40)],
      ['paper-rule-thickness', points(0, 5)],
      ['paper-base-font-size', random.int(6, 18)],
      ['paper-code-font-size', random.int(6, 14)],
      ['paper-title-font-size', random.int(10, 30)],
      ['paper-chapter-font-size', random.int(10, 24)],
      ['paper-section-font-size', random.int(0, 3), random.int(8, 20)],
      ['paper-pagenum-font-size', random.int(6, 14)],
      ['paper-base-fonts', ...fonts()],
      ['paper-code-fonts', ...fonts(), random.pick(family)],
      ['paper-title-fonts', ...fonts()],
      ['paper-chapter-fonts', ...fonts()],
      ['paper-section-fonts', random.int(0, 3), ...fonts()],
      ['paper-bullet', ...random.repeat(1, 3, () => random.pick(TEXTS))],
      ['paper-quotes', quote, quote, '"', '"'],
    ],
    random.pick([0, 0.2, 0.6]),
  );
}

function describe(file) {
  const pdf = asPdf(file);
  const pages = pagesOf(pdf);
  const { outline, links } = navigationOf(pdf);
  const titles = (items) => items.map(({ title, kids }) => `${title}(${titles(kids)})`).join();
  return {
    pages: pages.length,
    letters: pages
      .join('')
      .normalize('NFKC')
      .replace(/[^A-Za-z]/g, ''),
    outline: titles(outline).replace(/[^ -~]/g, '?'),
    links: links.flat().length,
  };
}

/** Lines nearly always break in the same places, but a few odd runs of spaces are measured differently. */
function compare(expectedFile, actualFile) {
  if (hasNoPages(fs.readFileSync(expectedFile))) return undefined;
  const [expected, actual] = [expectedFile, actualFile].map(describe);
  if (actualFile.endsWith('.pdf')) run('qpdf', '--check', actualFile);
  if (expected.pages !== actual.pages) return `${actual.pages} pages, not ${expected.pages}`;
  if (actual.links < Math.floor(expected.links * 0.9)) return `${actual.links} links, not ${expected.links}`;
  return differenceInBytes(expected.outline, actual.outline) ?? differenceInBytes(expected.letters, actual.letters);
}

/** For a document with nothing to show, Halibut writes a file without pages, which no reader opens. */
function hasNoPages(bytes) {
  return !/%%Page: |\/Type \/Page\b/.test(bytes.toString('latin1'));
}

// Halibut sets a line that is too long with overlapping words, and so cuts off other letters at the edge of the page.
const options = { settings, compare, omit: ['long-words', 'odd-nesting'] };

test.serial('generated documents match Halibut in PDF', matchesHalibut, { ...options, format: 'pdf', seeds: 40 });
test.serial('and in PostScript', matchesHalibut, { ...options, format: 'ps', seeds: 8 });
