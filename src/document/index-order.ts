// The order of the index: by the letters A to Z alone, ignoring case, and then piece by piece.
import { canonical } from '../syntax/canonical.js';
import { isCode } from '../syntax/styles.js';
import type { InlineStyle } from '../syntax/tree.js';
import type { Inline } from './model.js';
import { documentTree } from './shapes.js';
import { simplify } from './simplify.js';

const STYLE_RANKS = { plain: 0, emphasis: 1, strong: 2, code: 3, weakCode: 4 } as const;
const [WORDS, SPACE, QUOTE, REFERENCE, LINK_START, LINK_END] = [0, 5, 10, 15, 16, 17];
/** Sorts before any text, so that a piece comes before a longer one that starts the same. */
const END = '\0';
/** What starts a piece of each rank. */
const MARKS = Array.from({ length: LINK_END + 1 }, (_, rank) => END + String.fromCharCode(0x41 + rank));
const NOT_LETTERS = /[^A-Za-z]+/g;

/** Orders terms. Those that compare equal are one entry. */
export class SortKey {
  private readonly letters: string;
  /** Worked out only to break a tie, which most terms never need. */
  private pieces: string | undefined = undefined;

  constructor(private readonly term: readonly Inline[]) {
    this.letters = canonical(wordsOf(term)).replace(NOT_LETTERS, '').toLowerCase();
  }

  compare(other: SortKey): number {
    if (this.letters !== other.letters) return this.letters < other.letters ? -1 : 1;
    const pieces = (this.pieces ??= canonical(piecesOf(this.term, 'plain', false)));
    const otherPieces = (other.pieces ??= canonical(piecesOf(other.term, 'plain', false)));
    return pieces < otherPieces ? -1 : Number(pieces > otherPieces);
  }
}

/** Addresses and keywords count, though they are not shown. */
function wordsOf(inlines: readonly Inline[]): string {
  return documentTree.join(inlines, (node) => {
    if (node.kind === 'link') return node.url + wordsOf(node.children);
    return node.kind === 'reference' ? node.target.keyword + wordsOf(node.children) : undefined;
  });
}

/** A string that orders terms piece by piece: by kind, and then by text. */
function piecesOf(inlines: readonly Inline[], style: InlineStyle | 'plain', isFallback: boolean): string {
  const builder = new PieceBuilder(isFallback);
  builder.add(inlines, style);
  return builder.pieces;
}

class PieceBuilder {
  pieces = '';
  /** The rank of the last piece, if more words can join it. */
  private openRank = -1;

  constructor(private readonly isFallback: boolean) {}

  add(inlines: readonly Inline[], style: InlineStyle | 'plain'): void {
    // Emphasis counts only where the index shows it.
    const styleRank = this.isFallback || isCode(style) ? STYLE_RANKS[style] : STYLE_RANKS.plain;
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
          break;
        case 'indexMark':
          break;
        default:
          this.add(simplify(inline), style);
      }
    }
  }

  private addPiece(rank: number, text = ''): void {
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
    this.pieces += word;
    this.openRank = WORDS + styleRank;
  }

  private addWithFallback(
    character: string,
    fallback: readonly Inline[],
    style: InlineStyle | 'plain',
    styleRank: number,
  ): void {
    this.addPiece(WORDS + styleRank, character);
    this.pieces += `\uffff${piecesOf(fallback, style, true)}${END}`;
  }
}
