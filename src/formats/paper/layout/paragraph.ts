// A paragraph as one endless line, with the places where it may break.
import { countWhile } from '../../../runtime/arrays.js';
import type { Encoding } from './font.js';
import type { LinkArea, Place, Tag } from './frame.js';
import type { GlyphStream } from './glyph-stream.js';
import type { InkChange } from './ink.js';
import type { Joints } from './joints.js';
import type { Breaks } from './line-breaks.js';
import { LongWords, type Spot } from './long-words.js';
import { shrinkPictures } from './picture-lines.js';

/** A point in the paragraph. */
export interface Point {
  /** The number of places to break that lie before it. */
  word: number;
  readonly offset: number;
  width: number;
  readonly gaps: number;
}

export interface PendingLink {
  readonly target: LinkArea['target'];
  readonly tag: Tag | undefined;
  readonly from: Point;
  to: Point;
}

export class Paragraph implements Breaks {
  count = 0;
  readonly widths: number[] = [];
  readonly gaps: number[] = [];
  readonly spaces: number[] = [];
  /** For each place to break, its offset in the stream and the encoding that the next line would start in. */
  readonly offsets: number[] = [];
  readonly encodings: number[] = [];
  /** The places at which a line must end. */
  forced: number[] = [];

  size = 0;
  links: PendingLink[] = [];
  places: { readonly at: Point; readonly place: Place }[] = [];
  changes: InkChange[] = [];
  joints: Joints | undefined;
  hasPictures = false;

  constructor(
    readonly stream: GlyphStream,
    private readonly documentEncodings: readonly Encoding[],
  ) {}

  clear(size: number): void {
    this.size = size;
    this.count = 0;
    this.forced = [];
    this.links = [];
    this.places = [];
    this.changes = [];
    this.joints = undefined;
    this.hasPictures = false;
  }

  /** The natural width of a line between two places. */
  span(start: number, end: number, space: number): number {
    const { widths, gaps, spaces } = this;
    return widths[end] - widths[start] + (gaps[end] - gaps[start] - spaces[start]) * space;
  }

  fitPictures(room: number): void {
    const lostBefore = this.hasPictures && shrinkPictures(this.changes, room);
    if (lostBefore) this.widen((offset) => -lostBefore(offset));
  }

  spreadJoints(ends: readonly number[], firstWidth: number, restWidth: number, space: number): void {
    const { joints, offsets, gaps, spaces } = this;
    if (!joints) return;
    const ragged = new Set([...this.forced, this.count - 1]);
    const lines = ends.map((end, index) => {
      const start = ends[index - 1] ?? 0;
      const slack = ragged.has(end) ? 0 : (start === 0 ? firstWidth : restWidth) - this.span(start, end, space);
      return { start: offsets[start], end: offsets[end], spaces: gaps[end] - gaps[start] - spaces[start], slack };
    });
    const addedBefore = joints.spread(lines);
    this.widen(addedBefore);
    for (const change of this.changes) change.width += addedBefore(change.offset);
  }

  private widen(addedBefore: (offset: number) => number): void {
    for (let place = 0; place < this.count; place++) this.widths[place] += addedBefore(this.offsets[place]);
    for (const point of new Set(this.links.flatMap(({ from, to }) => [from, to])))
      point.width += addedBefore(point.offset);
  }

  breakLongWords(measure: number): void {
    const { widths, gaps, spaces, offsets, encodings, count } = this;
    const words = new LongWords(this.stream.toBytes(), this.documentEncodings, this.changes, this.size, measure);
    const added: Spot[] = [];
    for (let place = 0; place + 1 < count; place++) {
      if (!words.isLong(widths[place + 1] - widths[place])) continue;
      const space = spaces[place];
      const start = {
        offset: offsets[place] + space,
        encoding: encodings[place],
        width: widths[place],
        gaps: gaps[place] + space,
      };
      for (const spot of words.breaksIn(start, { offset: offsets[place + 1], width: widths[place + 1] }))
        added.push(spot);
    }
    if (added.length === 0) return;

    const before = (offset: number): number => countWhile(added.length, (index) => added[index].offset < offset);
    this.forced = this.forced.map((place) => place + before(offsets[place]));
    for (const { at } of this.places) at.word += before(at.offset + 1);
    for (const { from, to } of this.links) {
      from.word += before(from.offset + 1);
      if (to !== from) to.word = Math.max(from.word, to.word + before(to.offset));
    }
    // The two lists are merged from their ends, so that no place is overwritten before it has moved.
    const arrays = [widths, gaps, spaces, offsets, encodings];
    for (const array of arrays) while (array.length < count + added.length) array.push(0);
    this.count += added.length;
    for (let old = count - 1, to = this.count - 1; added.length > 0; to--) {
      const spot = added[added.length - 1];
      if (offsets[old] > spot.offset) {
        for (const array of arrays) array[to] = array[old];
        old--;
      } else {
        [widths[to], gaps[to], spaces[to], offsets[to], encodings[to]] = [
          spot.width,
          spot.gaps,
          0,
          spot.offset,
          spot.encoding,
        ];
        added.pop();
      }
    }
  }
}
