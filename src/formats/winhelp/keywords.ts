import type { IndexEntry, IndexMark } from '../../document/model.js';
import { foldCase } from '../../syntax/fold-case.js';
import { LONGEST_KEYWORD } from './container/help-file.js';
import type { Keyword } from './container/model.js';
import type { Encoder } from './encoder.js';

/** Gathers the index from the marks that topics show. */
export class KeywordIndex {
  private readonly texts = new Map<IndexEntry, string>();
  private readonly byText = new Map<string, Keyword & { readonly topicNumbers: number[] }>();

  constructor(entries: readonly IndexEntry[], encoder: Encoder) {
    // WinHelp joins keywords that differ only in case, so no-break spaces at the end keep such neighbours apart.
    let previous: string | undefined;
    let spaces = 0;
    for (const entry of entries) {
      const text = encoder.plain(entry.term);
      const folded = foldCase(text);
      // A keyword with this many is refused in any case, and more would take quadratic memory.
      spaces = folded === previous ? Math.min(spaces + 1, LONGEST_KEYWORD) : 0;
      previous = folded;
      if (text !== '') this.texts.set(entry, text + '\xa0'.repeat(spaces));
    }
  }

  /** Topics are to be added in order. */
  add(mark: IndexMark, topicNumber: number): void {
    for (const entry of mark.entries) {
      const text = this.texts.get(entry);
      if (text === undefined) continue;
      const keyword = this.byText.get(text);
      if (!keyword) this.byText.set(text, { text, topicNumbers: [topicNumber], position: entry.position });
      else if (keyword.topicNumbers.at(-1) !== topicNumber) keyword.topicNumbers.push(topicNumber);
    }
  }

  get keywords(): Keyword[] {
    return [...this.byText.values()];
  }
}
