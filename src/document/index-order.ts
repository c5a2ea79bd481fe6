// The order of the index: by the letters A to Z alone, ignoring case, and then piece by piece.
import type { Style } from '../syntax/tree.js';
import type { Inline } from './model.js';

const STYLE_RANKS = { plain: 0, emphasis: 1, strong: 2, code: 3, weakCode: 4 } as const;
const [WORDS, SPACE, QUOTE, REFERENCE, LINK_START, LINK_END] = [0, 5, 10, 15, 16, 17];
const FIRST_RANK = 0x41;
/** Sorts before any text, so that a piece comes before a longer one that starts the same. */
const END = '\0';

/** Comparing keys as strings orders their terms. Terms with the same key are one entry. */
export function sortKey(term: readonly Inline[]): string {
  const key = new KeyBuilder();
  key.add(term, 'plain');
  return key.letters.replace(/[^A-Za-z]+/g, '').toLowerCase() + END + key.pieces;
}

class KeyBuilder {
  letters = '';
  pieces = '';
  /** The rank of the last piece, if more words can join it. */
  private openRank = -1;

  add(inlines: readonly Inline[], style: Style | 'plain'): void {
    const styleRank = STYLE_RANKS[style];
    for (const inline of inlines) {
      switch (inline.kind) {
        case 'text':
          inline.text.split(' ').forEach((word, index) => {
            if (index > 0) this.addPiece(SPACE + styleRank);
            if (word !== '') this.addWord(word, styleRank);
          });
          break;
        case 'character':
          if (inline.fallback?.length) this.addWithFallback(inline.text, inline.fallback, style);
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
    this.pieces += END + String.fromCharCode(FIRST_RANK + rank) + text;
    this.openRank = -1;
  }

  private addWord(word: string, styleRank: number): void {
    if (this.openRank !== WORDS + styleRank) this.addPiece(WORDS + styleRank);
    this.letters += word;
    this.pieces += word;
    this.openRank = WORDS + styleRank;
  }

  private addWithFallback(character: string, fallback: readonly Inline[], style: Style | 'plain'): void {
    const inner = new KeyBuilder();
    inner.add(fallback, style);
    this.addPiece(WORDS + STYLE_RANKS[style], character);
    this.pieces += `\uffff${inner.pieces}${END}`;
  }
}
