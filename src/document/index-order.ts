// The order of the index: by the letters A to Z alone, ignoring case, and then piece by piece.
import type { InlineStyle } from '../syntax/tree.js';
import { isShownInIndex } from './index-terms.js';
import type { Inline } from './model.js';

const STYLE_RANKS = { plain: 0, emphasis: 1, strong: 2, code: 3, weakCode: 4 } as const;
const [WORDS, SPACE, QUOTE, REFERENCE, LINK_START, LINK_END] = [0, 5, 10, 15, 16, 17];
/** Sorts before any text, so that a piece comes before a longer one that starts the same. */
const END = '\0';
/** What starts a piece of each rank. */
const MARKS = Array.from({ length: LINK_END + 1 }, (_, rank) => END + String.fromCharCode(0x41 + rank));
const NOT_LETTERS = /[^A-Za-z]+/g;

/** Comparing keys as strings orders their terms. Terms with the same key are one entry. */
export function sortKey(term: readonly Inline[]): string {
  const key = new KeyBuilder(false);
  key.add(term, 'plain');
  return key.letters.replace(NOT_LETTERS, '').toLowerCase() + END + key.pieces;
}

class KeyBuilder {
  letters = '';
  pieces = '';
  /** The rank of the last piece, if more words can join it. */
  private openRank = -1;

  constructor(private readonly isFallback: boolean) {}

  add(inlines: readonly Inline[], style: InlineStyle | 'plain'): void {
    const styleRank = this.isFallback || isShownInIndex(style) ? STYLE_RANKS[style] : STYLE_RANKS.plain;
    for (const inline of inlines) {
      switch (inline.kind) {
        case 'text':
          this.addText(inline.text, styleRank);
          break;
        case 'character':
          if (inline.fallback?.length) this.addWithFallback(inline.text, inline.fallback, style, styleRank);
          else this.addWord(inline.text, styleRank);
          break;
        case 'unbreakable':
          this.addWord(inline.text, styleRank);
          break;
        case 'styled':
          this.add(inline.children, inline.style);
          break;
        case 'quoted':
          this.addPiece(QUOTE + styleRank);
          this.add(inline.children, style);
          this.addPiece(QUOTE + styleRank);
          break;
        case 'link':
          this.addPiece(LINK_START, inline.url);
          this.add(inline.children, style);
          this.addPiece(LINK_END);
          break;
        case 'reference':
          this.addPiece(REFERENCE, inline.target.keyword);
          this.add(inline.children, 'plain');
      }
    }
  }

  private addPiece(rank: number, text = ''): void {
    this.letters += text;
    this.pieces += MARKS[rank] + text;
    this.openRank = -1;
  }

  private addText(text: string, styleRank: number): void {
    for (let start = 0; start < text.length;) {
      const space = text.indexOf(' ', start);
      const end = space < 0 ? text.length : space;
      if (end > start) this.addWord(text.slice(start, end), styleRank);
      if (space >= 0) this.addPiece(SPACE + styleRank);
      start = end + 1;
    }
  }

  private addWord(word: string, styleRank: number): void {
    if (this.openRank !== WORDS + styleRank) this.pieces += MARKS[WORDS + styleRank];
    this.letters += word;
    this.pieces += word;
    this.openRank = WORDS + styleRank;
  }

  private addWithFallback(
    character: string,
    fallback: readonly Inline[],
    style: InlineStyle | 'plain',
    styleRank: number,
  ): void {
    const inner = new KeyBuilder(true);
    inner.add(fallback, style);
    this.addPiece(WORDS + styleRank, character);
    this.pieces += `\uffff${inner.pieces}${END}`;
  }
}
