// Most lines are one stretch of glyphs. One whose colour, size or purpose changes on the way is divided into pieces.
import type { Footnote } from '../../../document/model.js';
import type { Colour, Glyphs, Picture, Tag } from './frame.js';

/** How some of a paragraph's text differs from the rest. */
export interface Ink {
  readonly colour?: Colour;
  /** In points. */
  readonly size?: number;
  /** How far it stands above the baseline. */
  readonly rise?: number;
  readonly tag?: Tag;
  readonly footnote?: Footnote;
  /** It is drawn in place of the text. */
  readonly picture?: Picture;
}

/** Where in a paragraph an ink starts. */
export interface InkChange {
  readonly ink: Ink;
  /** In the glyph stream. */
  readonly offset: number;
  readonly encoding: number;
  /** The width of the glyphs before it, and the number of stretching spaces. */
  width: number;
  readonly gaps: number;
}

/** Divides the lines of one paragraph, which it must be given in order. */
export class InkDivider {
  private next = 0;
  private ink: Ink = {};

  constructor(private readonly changes: readonly InkChange[]) {}

  /** @param origin Where the paragraph would start, if all before this line stood to its left. */
  divide(line: Glyphs, origin: number): (Glyphs | Picture)[] {
    const { changes } = this;
    const pieces: (Glyphs | Picture)[] = [];
    let { x, start, encoding } = line;
    const addPiece = (end: number, right: number): void => {
      const { colour, size = line.size, rise = 0, tag, footnote, picture } = this.ink;
      // It reaches as low as descenders do, which centres an icon on the words.
      if (picture) return void pieces.push({ ...picture, x, y: Math.round(line.y * 1.2) - picture.height, tag });
      const [y, width] = [line.y - rise, right - x];
      pieces.push({ kind: 'glyphs', x, y, width, start, end, encoding, size, gap: line.gap, colour, tag, footnote });
    };
    for (; this.next < changes.length && changes[this.next].offset < line.end; this.next++) {
      const change = changes[this.next];
      if (change.offset > start) {
        const right = origin + change.width + change.gaps * line.gap;
        addPiece(change.offset, right);
        [x, start, encoding] = [right, change.offset, change.encoding];
      }
      this.ink = change.ink;
    }
    addPiece(line.end, line.x + line.width);
    return pieces;
  }
}
