import { breakLines } from './line-breaks.js';
import { displayWidth } from './width.js';

const SPACE = 0x20;
const HYPHEN = 0x2d;

/** How text of one style is set. */
export interface Marking {
  readonly open: string;
  readonly close: string;
  /** The columns that each mark counts for. */
  readonly markWidth: number;
  readonly breaksAtSpaces: boolean;
}

export const UNMARKED: Marking = { open: '', close: '', markWidth: 0, breaksAtSpaces: true };

/** A paragraph of fixed-width text, as one long line with the places where it may break. */
export class Flow {
  text = '';
  private column = 0;
  /** Where each word starts and ends, as offsets in `text` and as columns. A word may be empty. */
  private readonly starts = [0];
  private readonly ends: number[] = [];
  private readonly lefts = [0];
  private readonly rights: number[] = [];
  private last: 'space' | 'hyphen' | 'other' = 'space';

  get width(): number {
    return this.column;
  }

  /** Adds text that no line breaks in. Even if it is empty it makes a word, which keeps the spaces around it apart. */
  addPiece(text: string, width = displayWidth(text)): void {
    this.startPiece(this.text.length);
    this.text += text;
    this.column += width;
  }

  /**
   * Adds text that may break after a hyphen, and usually at a space, between the marks of its style. As in Halibut, a
   * mark goes with the word or space beside it, and so is lost if a line breaks at that space.
   */
  addWords(text: string, { open, close, markWidth, breaksAtSpaces } = UNMARKED, opens = true, closes = true): void {
    const before = opens ? open : '';
    const after = closes ? close : '';
    const origin = this.text.length + before.length;
    let marks = opens ? markWidth : 0;
    for (let start = 0, end; start < text.length; start = end) {
      end = endOfPiece(text, start);
      const from = start === 0 ? this.text.length : origin + start;
      const isLast = end === text.length;
      if (isLast && closes) marks += markWidth;
      // Of two spaces together, the second starts the next word.
      if (breaksAtSpaces && text.charCodeAt(start) === SPACE && this.last !== 'space') {
        this.allowBreak(from, origin + end + (isLast ? after.length : 0), marks + 1);
        this.last = 'space';
      } else {
        this.startPiece(from);
        this.column += marks + displayWidth(text, start, end);
        if (text.charCodeAt(end - 1) === HYPHEN) this.last = 'hyphen';
      }
      marks = 0;
    }
    this.text += before + text + after;
  }

  /** Ends the paragraph, and breaks it. */
  lines(firstWidth: number, width: number): string[] {
    const { text, starts, ends, lefts, rights } = this;
    if (this.last === 'space') lefts.pop();
    else this.endWord(text.length);
    let first = 0;
    return breakLines({ lefts, rights }, firstWidth, width).map((last) => {
      const line = text.slice(starts[first], ends[last]);
      first = last + 1;
      return line;
    });
  }

  private startPiece(offset: number): void {
    if (this.last === 'hyphen') this.allowBreak(offset, offset, 0);
    this.last = 'other';
  }

  /** A break here leaves out the text from `start` to `end`, which is `width` columns wide. */
  private allowBreak(start: number, end: number, width: number): void {
    this.endWord(start);
    this.column = Math.max(this.column + width, this.lefts[this.lefts.length - 1]);
    this.starts.push(end);
    this.lefts.push(this.column);
  }

  private endWord(offset: number): void {
    // A control character has a negative width, but the columns of words must not go backwards.
    if (this.rights.length > 0) this.column = Math.max(this.column, this.rights[this.rights.length - 1]);
    this.ends.push(offset);
    this.rights.push(this.column);
  }
}

/** A piece is a space, or what stands before the next space or up to the next hyphen. */
function endOfPiece(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === SPACE) return at === start ? at + 1 : at;
    if (unit === HYPHEN) return at + 1;
  }
  return text.length;
}
