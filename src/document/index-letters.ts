import { collatorFor, sortedText } from './collation.js';
import type { IndexEntry } from './model.js';
import { plainText } from './plain-text.js';

export type LetterGroup = readonly [letter: string, entries: readonly IndexEntry[]];

const NO_LETTER = '#';
/** Heads the ideographs, in a language whose order does not go by their sound. */
const IDEOGRAPHS = '\u5b57';
const LATIN = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** The first of each row: a, ka, sa and so on. */
const KANA_ROWS = [...'\u3042\u304b\u3055\u305f\u306a\u306f\u307e\u3084\u3089\u308f'];
/** Sorts after everything, so a word that starts with a letter comes before that letter and this. */
const LAST = '\uffff';
/** With a Latin letter, marks where that letter starts in the order by pinyin. */
const PINYIN = '\ufdd0';

/** Sorted entries in groups by their initial letter. `language` is empty if the document names none. */
export function groupByLetter(entries: readonly IndexEntry[], language: string): LetterGroup[] {
  const alphabet = language === '' ? undefined : new Alphabet(language);
  const groups = new Map<string, IndexEntry[]>();
  for (const entry of entries) {
    const letter = alphabet ? alphabet.letterOf(sortedText(entry)) : initialOf(entry);
    const group = groups.get(letter);
    if (group) group.push(entry);
    else groups.set(letter, [entry]);
  }
  return [...groups].sort(([a], [b]) => alphabet?.compare(a, b) ?? (a < b ? -1 : 1));
}

/** As in Halibut's order, what precedes the first letter does not count. */
function initialOf({ term }: IndexEntry): string {
  const [letter = NO_LETTER] = /\p{LC}/u.exec(plainText(term)) ?? [];
  const [withoutAccent] = letter.toUpperCase().normalize('NFD');
  return withoutAccent;
}

/** Learns a language's letters from its order, since `Intl` does not list them. */
class Alphabet {
  readonly compare: (a: string, b: string) => number;
  private readonly letters: string[];

  constructor(private readonly language: string) {
    const collator = collatorFor(language, { sensitivity: 'base' });
    this.compare = (a, b) => collator.compare(a, b);
    // Danish files "aa" under the last of these.
    this.letters = [...LATIN, '\xc5'];
  }

  letterOf(text: string): string {
    if (!/^\p{L}/u.test(text)) return NO_LETTER;
    if (/^\p{sc=Han}/u.test(text)) return this.pinyinInitial(text) ?? IDEOGRAPHS;
    if (/^[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return this.lastUpTo(text, KANA_ROWS, '') ?? KANA_ROWS[0];
    const known = this.letters.find((letter) => this.isUnder(letter, text));
    if (known !== undefined) return known;
    const [first, ...rest] = text.normalize('NFC');
    // With no accent, as it is, or with what follows, as in the Czech "ch".
    const spellings = [
      [...first.normalize('NFD')][0],
      first,
      first + (rest[0] ?? ''),
      first + rest.slice(0, 2).join(''),
    ];
    const letter = this.capitalised(spellings.find((spelling) => this.isUnder(spelling, text)) ?? first);
    this.letters.push(letter);
    return letter;
  }

  private isUnder(letter: string, text: string): boolean {
    return this.compare(letter, text) <= 0 && this.compare(text, letter + LAST) < 0;
  }

  private pinyinInitial(text: string): string | undefined {
    return this.compare(`${PINYIN}Z`, '\u963f') > 0 && this.compare(`${PINYIN}A`, '\u963f') <= 0
      ? this.lastUpTo(
          text,
          LATIN.filter((letter) => !'IUV'.includes(letter)),
          PINYIN,
        )
      : undefined;
  }

  private lastUpTo(text: string, letters: readonly string[], prefix: string): string | undefined {
    return letters.filter((letter) => this.compare(prefix + letter, text) <= 0).at(-1);
  }

  private capitalised([first, ...rest]: string): string {
    return first.toLocaleUpperCase(this.language) + rest.join('').toLocaleLowerCase(this.language);
  }
}
