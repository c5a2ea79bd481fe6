// Ranks sections by what the author says they are about (the heading and the index terms), then by their text.
import { isWholeWord, type Query } from './query.js';

/** A section's fields, folded. */
interface Fields {
  readonly title: string;
  readonly terms: readonly string[];
  readonly text: string;
}

/** What a word is worth in each field. In the text it can earn up to this, by BM25's curve. */
const WEIGHTS = { title: 5, terms: 3, text: 3 };
/** What the whole query is worth as a phrase. In a heading or a term, it counts for more the less else there is. */
const PHRASE_WEIGHTS = { title: 8, terms: 5, text: 1.5 };
const PARTIAL_WORD = 0.4;
const BM25 = { saturation: 1.5, lengthEffect: 0.6 };

/** The indexes of the sections that have every word, best first. */
export function rank(sections: readonly Fields[], query: Query): number[] {
  const usualLength = sections.reduce((total, { text }) => total + text.length, 1) / sections.length;
  const byWord = query.words.map((word) => sections.map((section) => scoreWord(section, word, usualLength)));
  const rarities = byWord.map((scores) => Math.log(1 + sections.length / (1 + scores.filter(Boolean).length)));
  const totalRarity = rarities.reduce((total, rarity) => total + rarity);

  return sections
    .flatMap((section, index) => {
      if (byWord.some((scores) => scores[index] === 0)) return [];
      const words = byWord.reduce((total, scores, word) => total + scores[index] * rarities[word], 0) / totalRarity;
      return { index, score: words + scorePhrase(section, query) };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ index }) => index);
}

function occurrences(text: string, word: RegExp): number {
  let count = 0;
  word.lastIndex = 0;
  for (let match; (match = word.exec(text));) count += isWholeWord(match) ? 1 : PARTIAL_WORD;
  return count;
}

function scoreWord({ title, terms, text }: Fields, word: RegExp, usualLength: number): number {
  const inText = occurrences(text, word);
  const length = 1 - BM25.lengthEffect + (BM25.lengthEffect * text.length) / usualLength;
  return (
    WEIGHTS.title * Math.min(occurrences(title, word), 1) +
    WEIGHTS.terms * terms.reduce((best, term) => Math.max(best, Math.min(occurrences(term, word), 1)), 0) +
    (WEIGHTS.text * inText) / (inText + BM25.saturation * length)
  );
}

function scorePhrase({ title, terms, text }: Fields, { phrase }: Query): number {
  function share(name: string): number {
    const match = phrase.exec(name);
    if (!match) return 0;
    const typedLength = match[0].length - match.slice(1).join('').length;
    return (0.5 + typedLength / name.length) / 1.5;
  }
  return (
    PHRASE_WEIGHTS.title * share(title) +
    PHRASE_WEIGHTS.terms * terms.reduce((best, term) => Math.max(best, share(term)), 0) +
    (phrase.test(text) ? PHRASE_WEIGHTS.text : 0)
  );
}
