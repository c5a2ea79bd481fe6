// The order of the index in a document that names its language.
import type { IndexEntry } from './model.js';
import { plainText } from './plain-text.js';

/** A language that `Intl` lacks gets Unicode's general order, which English has, and never the machine's. */
export function collatorFor(language: string, options: Intl.CollatorOptions): Intl.Collator {
  return new Intl.Collator([language, 'en'], { ignorePunctuation: true, ...options });
}

/** What precedes the first letter or digit does not count: `--help` is under H. */
export function sortedText({ term }: IndexEntry): string {
  return plainText(term).replace(/^[^\p{L}\p{N}]+/u, '');
}

/** Entries that the language cannot tell apart keep their order. */
export function collated(entries: readonly IndexEntry[], language: string): IndexEntry[] {
  const collator = collatorFor(language, { numeric: true });
  return entries
    .map((entry) => ({ entry, text: sortedText(entry) }))
    .sort((a, b) => collator.compare(a.text, b.text))
    .map(({ entry }) => entry);
}
