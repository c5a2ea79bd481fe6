// Random settings for the formats that are made of plain characters: text, man and Info.

/** Those in which every character stands alone. */
export const STATELESS_CHARSETS = [
  ...['ASCII', 'UTF-8', 'UTF-8', 'UTF-8', 'ISO-8859-1', 'ISO-8859-7', 'CP437', 'CP1252', 'KOI8-R', 'Mac Roman'],
  ...['EUC-JP', 'EUC-KR', 'Shift-JIS', 'Big5', 'BS 4730', 'JIS X 0201'],
];

const MARKS = ['*', '-', '=', '+-', '<<', '(o)', '"', '.', 'a b', '†', '·', '─', '═', '¬', '→', '日', 'x†', '§'];

/** Ends in something that every charset holds, because Halibut never finishes a line made of nothing. */
export const pattern = (random) => [...random.repeat(0, 2, () => random.pick(MARKS)), random.pick(['-', '=', '+-'])];

export const mark = (random) => (random.chance(0.05) ? '' : random.pick(MARKS));

export const marks = (random) => random.repeat(1, 3, () => mark(random));

export const pairs = (random) => random.repeat(1, 6, () => mark(random));

export const suffix = (random) => random.pick(['', ' ', ': ', '. ', ')', ' - ', ' † ', '日']);

export const underline = (random) => (random.chance(0.2) ? [''] : pattern(random));

/** Mostly a usual measure, but sometimes one that leaves no room. */
export const measure = (random, min, max) => (random.chance(0.1) ? random.int(-3, min) : random.int(min, max));

/** The level may be left out. */
export const level = (random) => (random.chance(0.2) ? [] : [random.int(0, 4)]);

/** What text and Info both have, without the prefix. */
export const fixedWidthSettings = (random) => [
  ['width', measure(random, 15, 100)],
  ['indent-code', measure(random, 0, 8)],
  ['list-indent', measure(random, 0, 5)],
  ['listitem-indent', measure(random, 0, 8)],
  ['list-suffix', suffix(random)],
  ['bullet', ...marks(random)],
  ['rule', ...pattern(random)],
  ['quotes', ...pairs(random)],
  ['emphasis', ...pairs(random)],
  ['strong', ...pairs(random)],
];

/** Some of `directives`, in any order and with the prefix. */
export function someOf(random, prefix, directives) {
  const chosen = random.shuffle(random.subset(directives, random.pick([0.1, 0.4, 0.8])));
  return chosen.map(([name, ...args]) => [prefix + name, ...args]);
}
