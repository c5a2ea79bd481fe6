// Turns what the reader typed into patterns.

/** A letter or digit of a script that puts spaces between its words. */
const WORD_CHARACTER = '(?:(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}])[\\p{L}\\p{N}])';
const STARTS_WORD = new RegExp(`^${WORD_CHARACTER}`, 'u');
const ENDINGS = /^(?:e|s|es|e?d|.?ed|.?ing)?$/;
const SHORTEST_STEM = 3;
const MOST_WORDS = 10;

/** Lower case, without accents, and of the same length, so that a match's offsets hold in the original too. */
export function fold(text: string): string {
  return text.replace(/[A-Z]+|[^\0-\x7f]/g, (original) => {
    const folded = original
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '');
    return folded.length === original.length ? folded : original;
  });
}

export interface Query {
  /** Each matches the words that start with one stem, and captures what follows the stem. */
  readonly words: readonly RegExp[];
  readonly anyWord: RegExp;
  /** All the words, next to each other and in order. */
  readonly phrase: RegExp;
}

export function parseQuery(typed: string): Query | undefined {
  const words = fold(typed.normalize()).match(/[\p{L}\p{M}\p{N}]+/gu);
  if (!words) return undefined;
  const patterns = words.slice(0, MOST_WORDS).map(patternOf);
  return {
    words: patterns.map((pattern) => new RegExp(pattern, 'gu')),
    anyWord: new RegExp(patterns.join('|'), 'gu'),
    phrase: new RegExp(patterns.join('[^\\p{L}\\p{N}]{0,3}'), 'u'),
  };
}

function patternOf(word: string): string {
  const bare = word.replace(/(?:ing|ed|es|(?<!s)s)$/, '');
  const stem = bare.length >= SHORTEST_STEM ? bare : word;
  // Looking behind only once the stem is found lets the engine skip ahead to each place where it occurs.
  return STARTS_WORD.test(stem) ? `${stem}(?<!${WORD_CHARACTER}${stem})(${WORD_CHARACTER}*)` : `${stem}()`;
}

/** Whether a match is the word itself, give or take an ending, rather than a longer word that starts with it. */
export function isWholeWord([, rest]: RegExpMatchArray): boolean {
  return ENDINGS.test(rest);
}
