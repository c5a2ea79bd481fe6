import { breakLines } from './line-breaks.js';
import { scratch } from './scratch.js';
import { displayWidth } from './width.js';

const SPACE = 0x20;
const HYPHEN = 0x2d;
const TILDE = 0x7e;

/** A stretch of a paragraph, between the marks of its style. */
export interface Piece {
  readonly text: string;
  /** A line may break after a hyphen, or also at a space. A piece that cannot break is a word even if it is empty. */
  readonly breaks: 'never' | 'hyphens' | 'spaces';
  /** As in Halibut, a mark goes with the word or space beside it, and so is lost if a line breaks at that space. */
  readonly before: string;
  readonly after: string;
  /** The columns that each mark counts for. */
  readonly beforeWidth: number;
  readonly afterWidth: number;
}

export function joined(pieces: readonly Piece[]): string {
  let line = '';
  for (const { before, text, after } of pieces) line += before + text + after;
  return line;
}

/** Ends a line. Where the text is not wrapped, it is a space. */
export const LINE_BREAK: Piece = { text: ' ', breaks: 'spaces', before: '', after: '', beforeWidth: 0, afterWidth: 0 };

/** Lets a line end here, though there is no space. */
export const MAY_BREAK: Piece = { ...LINE_BREAK, text: '' };

/** Breaks a paragraph into lines. */
export function wrap(pieces: readonly Piece[], firstWidth: number, width: number): string[] {
  if (!pieces.includes(LINE_BREAK)) return wrapUnbroken(pieces, firstWidth, width);
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece === LINE_BREAK) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts.flatMap((part, index) => {
    const lines = wrapUnbroken(part, index === 0 ? firstWidth : width, width);
    return lines.length > 0 || index === parts.length - 1 ? lines : [''];
  });
}

function wrapUnbroken(pieces: readonly Piece[], firstWidth: number, width: number): string[] {
  const text = joined(pieces);
  // Every word but the last is followed by a space or ends in a hyphen.
  const words = wordsFor(text.length + 1);
  words.find(pieces);
  let first = 0;
  return breakLines(words, firstWidth, width).map((last) => {
    const line = text.slice(words.starts[first], words.ends[last]);
    first = last + 1;
    return line;
  });
}

const wordsFor = scratch((capacity) => new Words(capacity));

/** Where each word of a paragraph starts and ends, as offsets in its text and as columns. A word may be empty. */
class Words {
  count = 0;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
  private column = 0;
  private last: 'space' | 'hyphen' | 'other' = 'space';

  constructor(capacity: number) {
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.lefts = new Int32Array(capacity);
    this.rights = new Int32Array(capacity);
  }

  find(pieces: readonly Piece[]): void {
    this.count = this.column = 0;
    this.last = 'space';
    let offset = 0;
    for (let at = 0; at < pieces.length; at++) {
      const piece = pieces[at];
      if (piece === MAY_BREAK) this.last = this.last === 'space' ? 'space' : 'hyphen';
      else if (piece.breaks === 'never' || piece.text === '')
        this.addText(offset, piece.beforeWidth + displayWidth(piece.text) + piece.afterWidth);
      else this.addWords(piece, offset);
      offset += piece.before.length + piece.text.length + piece.after.length;
    }
    if (this.last !== 'space') this.endWord(offset);
  }

  private addWords({ text, breaks, before, after, beforeWidth, afterWidth }: Piece, offset: number): void {
    const origin = offset + before.length;
    for (let start = 0, end = 0; start < text.length; start = end) {
      // Takes a space, or what stands before the next space or up to the next hyphen.
      let unit = text.charCodeAt(end++);
      const isSpace = unit === SPACE;
      let isAscii = unit >= SPACE && unit <= TILDE;
      while (!isSpace && unit !== HYPHEN && end < text.length) {
        const next = text.charCodeAt(end);
        if (next === SPACE) break;
        if (next < SPACE || next > TILDE) isAscii = false;
        unit = next;
        end++;
      }
      const isFirst = start === 0;
      const isLast = end === text.length;
      const from = isFirst ? offset : origin + start;
      const width =
        (isAscii ? end - start : displayWidth(text, start, end)) +
        (isFirst ? beforeWidth : 0) +
        (isLast ? afterWidth : 0);
      // Of two spaces together, the second starts the next word.
      if (isSpace && breaks === 'spaces' && this.last !== 'space') {
        this.allowBreak(from, origin + end + (isLast ? after.length : 0), width);
        this.last = 'space';
      } else {
        this.addText(from, width);
        if (unit === HYPHEN) this.last = 'hyphen';
      }
    }
  }

  private addText(offset: number, width: number): void {
    if (this.last === 'hyphen') this.allowBreak(offset, offset, 0);
    this.last = 'other';
    this.column += width;
  }

  /** A break here leaves out the text from `start` to `end`, which is `width` columns wide. */
  private allowBreak(start: number, end: number, width: number): void {
    this.endWord(start);
    this.column = Math.max(this.column + width, this.lefts[this.count - 1]);
    this.starts[this.count] = end;
    this.lefts[this.count] = this.column;
  }

  private endWord(offset: number): void {
    // A control character has a negative width, but the columns of words must not go backwards.
    if (this.count > 0) this.column = Math.max(this.column, this.rights[this.count - 1]);
    this.ends[this.count] = offset;
    this.rights[this.count++] = this.column;
  }
}
