// Holds one paragraph as an endless line, with the places where it may break, and then cuts it into lines.
import { STRETCHING_SPACE, type Glyph } from './font.js';
import { POINT, type Glyphs, type LinkArea, type Place } from './frame.js';
import { GlyphStream } from './glyph-stream.js';
import { breakLines, TIGHTEST, type Breaks } from './line-breaks.js';
import { Line } from './line.js';

/** `justify` fills every line but the last. `right` does the same, and moves the last to the right. */
export type Alignment = 'justify' | 'left' | 'right';

/** A point in the paragraph. */
interface Point {
  /** The number of places to break that lie before it. */
  readonly word: number;
  readonly width: number;
  readonly gaps: number;
}

interface PendingLink {
  readonly target: LinkArea['target'];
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
  private width = 0;
  private gapCount = 0;
  private last: 'word' | 'hyphen' | 'space' = 'word';
  private links: PendingLink[] = [];
  private readonly openLinks: PendingLink[] = [];
  private places: { readonly word: number; readonly place: Place }[] = [];

  begin(size: number): void {
    this.size = size;
    this.count = this.width = this.gapCount = 0;
    this.last = 'word';
    this.links = [];
    this.places = [];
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

  /** Takes account of glyphs that have been added to the stream. */
  advance(units: number): void {
    this.width += units * this.size;
  }

  /** Adds a space that stretches. As in Halibut, one that follows another is a narrow part of the next word. */
  addGap(space: Glyph, mayBreak: boolean): void {
    const { stream } = this;
    stream.expect(1);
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

  openLink(target: LinkArea['target']): void {
    const from = this.here();
    const link = { target, from, to: from };
    this.links.push(link);
    this.openLinks.push(link);
  }

  closeLink(): void {
    const link = this.openLinks.pop();
    if (link) link.to = this.here();
  }

  addPlace(place: Place): void {
    this.places.push({ word: this.here().word, place });
  }

  /** Ends the paragraph. Its first line starts at `firstLeft`, and `space` is the natural width of a gap. */
  cut(left: number, right: number, firstLeft: number, align: Alignment, space: number): Line[] {
    // Spaces at the end are left out, like any at the end of a line.
    if (this.last !== 'space') this.allowBreak(this.stream.length, 0);
    const { widths, gaps, spaces, offsets, size } = this;
    const ends = breakLines(this, right - firstLeft, right - left, space);
    const lines: Line[] = [];
    let active: PendingLink[] = [];
    let nextLink = 0;
    let nextPlace = 0;
    let start = 0;
    for (const end of ends) {
      const isLast = end === this.count - 1;
      const gapsBefore = gaps[start] + spaces[start];
      const lineGaps = gaps[end] - gapsBefore;
      const lineLeft = start === 0 ? firstLeft : left;
      const glyphWidth = widths[end] - widths[start];
      const filling = lineGaps === 0 ? space : Math.max(0, Math.round((right - lineLeft - glyphWidth) / lineGaps));
      const gap = isLast || align === 'left' ? Math.min(space, filling) : filling;

      const glyphs: Glyphs = {
        kind: 'glyphs',
        x: lineLeft,
        y: size * POINT,
        width: glyphWidth + lineGaps * gap,
        start: offsets[start] + spaces[start],
        end: offsets[end],
        encoding: this.encodings[start],
        size,
        gap,
      };
      const line = new Line(lineLeft + glyphs.width, glyphs.y, [glyphs]);

      while (nextLink < this.links.length && this.links[nextLink].from.word <= end) active.push(this.links[nextLink++]);
      if (active.length > 0) {
        const origin = lineLeft - widths[start] - gapsBefore * gap;
        for (const { from, to, target } of active) {
          const linkLeft = from.word > start ? origin + from.width + from.gaps * gap : lineLeft;
          const linkRight = to.word <= end ? origin + to.width + to.gaps * gap : line.width;
          line.items.push(line.link(linkLeft, linkRight, target));
        }
        active = active.filter(({ to }) => to.word > end);
      }
      while (nextPlace < this.places.length && this.places[nextPlace].word <= end) {
        line.addPlace(this.places[nextPlace++].place);
      }
      lines.push(isLast && align === 'right' ? line.moveRight(right - line.width) : line);
      start = end;
    }
    return lines;
  }

  private here(): Point {
    this.addToWord();
    return { word: this.count, width: this.width, gaps: this.gapCount };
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
