import type { SearchEntry } from '../../data.js';
import { fold, parseQuery, type Query } from './query.js';
import { rank } from './ranking.js';

/** Text in pieces, of which every second one matches the query. */
export type Highlighted = readonly string[];

export interface SearchResult {
  readonly url: string;
  readonly number: string;
  readonly title: Highlighted;
  readonly parentTitle: string;
  readonly snippet: Highlighted;
}

export type Search = (typed: string) => SearchResult[];

const MOST_RESULTS = 30;
/** In characters. */
const SNIPPET = { lead: 40, length: 170, longestWord: 25 };

export function createSearch(entries: readonly SearchEntry[]): Search {
  const sections = entries.map(([, , title, , terms, text]) => ({
    title: fold(title),
    terms: terms.map(fold),
    text: fold(text),
  }));
  return (typed) => {
    const query = parseQuery(typed);
    if (!query) return [];
    return rank(sections, query)
      .slice(0, MOST_RESULTS)
      .map((index) => {
        const [url, number, title, parentTitle, , text] = entries[index];
        const snippet = highlight(excerpt(text, sections[index].text, query), query);
        return { url, number, title: highlight(title, query), parentTitle, snippet };
      });
  };
}

/** The words around the phrase, or else around the first word that matches. */
function excerpt(text: string, folded: string, { phrase, anyWord }: Query): string {
  const found = [folded.search(phrase), folded.search(anyWord)].find((offset) => offset >= 0) ?? 0;
  const start = found <= SNIPPET.lead ? 0 : wordEnd(text, found - SNIPPET.lead);
  const end = wordEnd(text, start + SNIPPET.length);
  return (start > 0 ? '\u2026' : '') + text.slice(start, end).trim() + (end < text.length ? '\u2026' : '');
}

function wordEnd(text: string, offset: number): number {
  const distance = text.slice(offset, offset + SNIPPET.longestWord).search(/ |$/);
  return offset + (distance < SNIPPET.longestWord ? distance : 0);
}

function highlight(text: string, { anyWord }: Query): Highlighted {
  const pieces = [];
  let end = 0;
  for (const { index, 0: word } of fold(text).matchAll(anyWord)) {
    pieces.push(text.slice(end, index), text.slice(index, index + word.length));
    end = index + word.length;
  }
  return [...pieces, text.slice(end)];
}
