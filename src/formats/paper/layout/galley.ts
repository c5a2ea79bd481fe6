// Holds one paragraph as an endless line, with the places where it may break, and then cuts it into lines.
import { countWhile } from '../../../runtime/arrays.js';
import { STRETCHING_SPACE, type Encoding, type Glyph } from './font.js';
import { POINT, type Glyphs, type LinkArea, type Picture, type Place, type Tag } from './frame.js';
import { GlyphStream } from './glyph-stream.js';
import { InkDivider, type Ink, type InkChange } from './ink.js';
import { Joints } from './joints.js';
import { breakLines, fillLines, partOf, TIGHTEST, type Breaks } from './line-breaks.js';
import { Line } from './line.js';
import { LongWords, type Spot } from './long-words.js';
import { grownForPictures, hasWidePicture, shrinkPictures } from './picture-lines.js';

/**
 * `justify` fills every line but the last. `right` does the same, and moves the last to the right. `left` may narrow
 * the spaces; `ragged` never does, and breaks a word rather than pass the margin.
 */
export type Alignment = 'justify' | 'left' | 'right' | 'ragged';

/** The widths of a paragraph at its narrowest, and with no breaks but those that it asks for. */
export interface Extent {
  readonly least: number;
  readonly most: number;
}

/** A table may shrink a picture to this width. */
const NARROWEST_PICTURE = 72 * POINT;

/** A point in the paragraph. */
interface Point {
  /** The number of places to break that lie before it. */
  word: number;
  readonly offset: number;
  width: number;
  readonly gaps: number;
}

interface PendingLink {
  readonly target: LinkArea['target'];
  readonly tag: Tag | undefined;
  readonly from: Point;
  to: Point;
}

export class Galley implements Breaks {
  readonly stream = new GlyphStream();
  count = 0;
  readonly widths: number[] = [];
  readonly gaps: number[] = [];
  readonly spaces: number[] = [];
  /** For each place to break, its offset in the stream and the encoding that the next line would start in. */
  private readonly offsets: number[] = [];
  private readonly encodings: number[] = [];

  private size = 0;
  private inkSize = 0;
  private width = 0;
  private gapCount = 0;
  private last: 'word' | 'hyphen' | 'space' = 'word';
  private links: PendingLink[] = [];
  private readonly openLinks: PendingLink[] = [];
  private places: { readonly at: Point; readonly place: Place }[] = [];
  /** The places at which a line must end. */
  private forced: number[] = [];
  private changes: InkChange[] = [];
  private readonly inks: Ink[] = [];
  /** In the stream, or -1 if the paragraph has none. A line may break between two pictures. */
  private pictureEnd = -1;
  private joints: Joints | undefined;

  /** @param keepsEndSpaces Whether a line shows the space at which it breaks, which a screen reader needs. */
  constructor(
    private readonly documentEncodings: readonly Encoding[],
    private readonly keepsEndSpaces: boolean,
  ) {}

  begin(size: number): void {
    this.size = this.inkSize = size;
    this.count = this.width = this.gapCount = 0;
    this.last = 'word';
    this.links = [];
    this.places = [];
    this.forced = [];
    this.changes = [];
    this.inks.length = 0;
    this.pictureEnd = -1;
    this.joints = undefined;
    this.allowBreak(this.stream.length, 0);
  }

  /**
   * Starts or continues a word, whose glyphs the caller then adds to the stream. Even what shows nothing is a word, and
   * keeps the spaces around it apart.
   */
  addToWord(): void {
    if (this.last === 'hyphen') this.allowBreak(this.stream.length, 0);
    this.last = 'word';
  }

  /** Keeps what follows with the word before, even if that ends in a hyphen. */
  joinToWord(): void {
    this.last = 'word';
  }

  /** Takes account of glyphs that have been added to the stream. */
  advance(units: number): void {
    this.width += units * this.inkSize;
  }

  /** Adds a space that stretches. As in Halibut, one that follows another is a narrow part of the next word. */
  addGap(space: Glyph, mayBreak: boolean): void {
    const { stream } = this;
    stream.expect(1);
    if (this.startsForcedLine()) return;
    if (this.last === 'space') {
      const narrow = Math.round(space.width * TIGHTEST);
      stream.add(space.encoding, space.code);
      stream.kern(narrow - space.width);
      this.advance(narrow);
      this.last = 'word';
      return;
    }
    if (!mayBreak) this.addToWord();
    stream.add(space.encoding, STRETCHING_SPACE);
    if (mayBreak) {
      this.allowBreak(stream.length - 1, 1);
      this.last = 'space';
    }
    this.gapCount++;
  }

  /** Allows a break here, unless a space or the end of the paragraph comes next. */
  endHyphen(): void {
    this.last = 'hyphen';
  }

  /** Allows a break between two characters, and lets justifying part them. */
  addJoint(): void {
    if (this.last === 'space') return;
    const joints = (this.joints ??= new Joints(this.stream));
    const place = this.count - 1;
    // A kern must follow a glyph that is drawn together with it.
    const start = Math.max(this.offsets[place] + this.spaces[place], this.changes.at(-1)?.offset ?? 0, joints.end);
    if (this.stream.length > start) joints.add(this.inkSize);
    this.endHyphen();
  }

  /** Ends the line at a space. Nothing comes of it at the end of the paragraph. */
  forceBreak(space: Glyph): void {
    const { stream } = this;
    if (this.last !== 'space' || this.startsForcedLine()) {
      stream.expect(1);
      stream.add(space.encoding, STRETCHING_SPACE);
      this.allowBreak(stream.length - 1, 1);
      this.gapCount++;
      this.last = 'space';
    }
    this.forced.push(this.count - 1);
  }

  addPicture(picture: Picture, placeholder: Glyph): void {
    const { stream } = this;
    if (this.pictureEnd === stream.length) this.endHyphen();
    this.addToWord();
    this.pushInk({ picture });
    stream.expect(1);
    stream.add(placeholder.encoding, placeholder.code);
    this.width += picture.width;
    this.pictureEnd = stream.length;
    this.popInk();
  }

  /** Sets what follows in another ink, until `popInk`. */
  pushInk(ink: Ink): void {
    this.inks.push({ ...this.inks.at(-1), ...ink });
    this.changeInk();
  }

  popInk(): void {
    this.inks.pop();
    this.changeInk();
  }

  openLink(target: LinkArea['target'], tag?: Tag): void {
    const from = this.here();
    const link = { target, tag, from, to: from };
    this.links.push(link);
    this.openLinks.push(link);
  }

  closeLink(): void {
    const link = this.openLinks.pop();
    if (link) link.to = this.here();
  }

  addPlace(place: Place): void {
    this.places.push({ at: this.here(), place });
  }

  /** Ends the paragraph, and takes its glyphs out of the stream again. */
  measure(space: number): Extent {
    this.end();
    this.breakLongWords(Infinity);
    let least = 0;
    let most = 0;
    [...this.forced, this.count - 1].forEach((end, index) => {
      most = Math.max(most, this.span(this.forced[index - 1] ?? 0, end, space));
    });
    this.fitPictures(NARROWEST_PICTURE);
    for (let place = 1; place < this.count; place++) least = Math.max(least, this.span(place - 1, place, space));
    this.stream.length = this.offsets[0];
    this.stream.encoding = this.encodings[0];
    return { least, most };
  }

  /** Ends the paragraph. Its first line starts at `firstLeft`, and `space` is the natural width of a gap. */
  cut(left: number, right: number, firstLeft: number, align: Alignment, space: number): Line[] {
    this.end();
    if (right === Infinity) this.forced = [];
    this.fitPictures(right - Math.max(left, firstLeft));
    if (align === 'justify' && this.pictureEnd >= 0 && hasWidePicture(this.changes, right - left)) align = 'ragged';
    if (align === 'ragged' && this.span(0, this.count - 1, space) > right - firstLeft) {
      this.breakLongWords(right - Math.max(left, firstLeft));
    }
    const { widths, gaps, spaces, offsets, size, forced } = this;
    // Where a line may break after nearly any character, the fullest lines are the best.
    const isGreedy = align === 'ragged' || (this.joints?.count ?? 0) > this.gapCount;
    const ends = this.chooseEnds(isGreedy ? fillLines : breakLines, right - firstLeft, right - left, space);
    if (align === 'justify' || align === 'right') this.spreadJoints(ends, right - firstLeft, right - left, space);
    const divider = this.changes.length > 0 ? new InkDivider(this.changes) : undefined;
    const lines: Line[] = [];
    let active: PendingLink[] = [];
    let nextLink = 0;
    let nextPlace = 0;
    let nextForced = 0;
    let start = 0;
    for (const end of ends) {
      const isForced = nextForced < forced.length && forced[nextForced] === end;
      if (isForced) nextForced++;
      const isLast = isForced || end === this.count - 1;
      const gapsBefore = gaps[start] + spaces[start];
      const lineGaps = gaps[end] - gapsBefore;
      const lineLeft = start === 0 ? firstLeft : left;
      const glyphWidth = widths[end] - widths[start];
      const filling = lineGaps === 0 ? space : Math.max(0, Math.round((right - lineLeft - glyphWidth) / lineGaps));
      const gap = align === 'ragged' ? space : isLast || align === 'left' ? Math.min(space, filling) : filling;

      const glyphs: Glyphs = {
        kind: 'glyphs',
        x: lineLeft,
        y: size * POINT,
        width: glyphWidth + lineGaps * gap,
        start: offsets[start] + spaces[start],
        end: offsets[end] + (this.keepsEndSpaces ? spaces[end] : 0),
        encoding: this.encodings[start],
        size,
        gap,
      };
      const origin = lineLeft - widths[start] - gapsBefore * gap;
      let line = new Line(lineLeft + glyphs.width, glyphs.y, divider?.divide(glyphs, origin) ?? [glyphs]);

      while (nextLink < this.links.length && this.links[nextLink].from.word <= end) active.push(this.links[nextLink++]);
      if (active.length > 0) {
        for (const { from, to, target, tag } of active) {
          const linkLeft = from.word > start ? origin + from.width + from.gaps * gap : lineLeft;
          const linkRight = to.word <= end ? origin + to.width + to.gaps * gap : line.width;
          line.items.push(line.link(linkLeft, linkRight, target, tag));
        }
        active = active.filter(({ to }) => to.word > end);
      }
      if (this.pictureEnd >= 0) line = grownForPictures(line);
      while (nextPlace < this.places.length && this.places[nextPlace].at.word <= end) {
        line.addPlace(this.places[nextPlace++].place);
      }
      lines.push(isLast && align === 'right' ? line.moveRight(right - line.width) : line);
      start = end;
    }
    return lines;
  }

  /** Spaces at the end are left out, like any at the end of a line. */
  private end(): void {
    if (this.last !== 'space') this.allowBreak(this.stream.length, 0);
    if (this.forced.at(-1) === this.count - 1) this.forced.pop();
  }

  private fitPictures(room: number): void {
    const lostBefore = this.pictureEnd < 0 ? undefined : shrinkPictures(this.changes, room);
    if (lostBefore) this.widen((offset) => -lostBefore(offset));
  }

  private spreadJoints(ends: readonly number[], firstWidth: number, restWidth: number, space: number): void {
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

  private startsForcedLine(): boolean {
    const place = this.count - 1;
    return this.forced.length > 0 && this.forced.at(-1) === place && this.widths[place] === this.width;
  }

  /** The natural width of a line between two places. */
  private span(start: number, end: number, space: number): number {
    const { widths, gaps, spaces } = this;
    return widths[end] - widths[start] + (gaps[end] - gaps[start] - spaces[start]) * space;
  }

  private chooseEnds(choose: typeof breakLines, firstWidth: number, restWidth: number, space: number): number[] {
    if (this.forced.length === 0) return choose(this, firstWidth, restWidth, space);
    return [...this.forced, this.count - 1].flatMap((last, index) => {
      const first = this.forced[index - 1] ?? 0;
      return choose(partOf(this, first, last), first === 0 ? firstWidth : restWidth, restWidth, space).map(
        (end) => first + end,
      );
    });
  }

  private breakLongWords(measure: number): void {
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

  private changeInk(): void {
    const { stream, width, gapCount: gaps } = this;
    const ink = this.inks.at(-1) ?? {};
    this.inkSize = ink.size ?? this.size;
    this.changes.push({ ink, offset: stream.length, encoding: stream.encoding, width, gaps });
  }

  private here(): Point {
    this.addToWord();
    return { word: this.count, offset: this.stream.length, width: this.width, gaps: this.gapCount };
  }

  private allowBreak(offset: number, spaces: number): void {
    const place = this.count++;
    this.widths[place] = this.width;
    this.gaps[place] = this.gapCount;
    this.spaces[place] = spaces;
    this.offsets[place] = offset;
    this.encodings[place] = this.stream.encoding;
  }
}
