// Gathers one paragraph at a time, as its glyphs are added to the stream.
import { STRETCHING_SPACE, type Encoding, type Glyph } from './font.js';
import type { LinkArea, Picture, Place, Tag } from './frame.js';
import { GlyphStream } from './glyph-stream.js';
import type { Ink } from './ink.js';
import { Joints } from './joints.js';
import { TIGHTEST } from './line-breaks.js';
import { Paragraph, type PendingLink, type Point } from './paragraph.js';

export class Galley {
  readonly stream = new GlyphStream();
  private readonly paragraph: Paragraph;
  private inkSize = 0;
  private width = 0;
  private gapCount = 0;
  private last: 'word' | 'hyphen' | 'space' = 'word';
  private readonly openLinks: PendingLink[] = [];
  private readonly inks: Ink[] = [];
  /** In the stream, or -1 if the paragraph has none. A line may break between two pictures. */
  private pictureEnd = -1;

  constructor(encodings: readonly Encoding[]) {
    this.paragraph = new Paragraph(this.stream, encodings);
  }

  begin(size: number): void {
    this.paragraph.clear(size);
    this.inkSize = size;
    this.width = this.gapCount = this.inks.length = 0;
    this.last = 'word';
    this.pictureEnd = -1;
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
    const { paragraph } = this;
    if (this.last === 'space') return;
    const joints = (paragraph.joints ??= new Joints(this.stream));
    const place = paragraph.count - 1;
    // A kern must follow a glyph that is drawn together with it.
    const start = Math.max(
      paragraph.offsets[place] + paragraph.spaces[place],
      paragraph.changes.at(-1)?.offset ?? 0,
      joints.end,
    );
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
    this.paragraph.forced.push(this.paragraph.count - 1);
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
    this.paragraph.hasPictures = true;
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
    this.paragraph.links.push(link);
    this.openLinks.push(link);
  }

  closeLink(): void {
    const link = this.openLinks.pop();
    if (link) link.to = this.here();
  }

  addPlace(place: Place): void {
    this.paragraph.places.push({ at: this.here(), place });
  }

  /** Spaces at the end are left out, like any at the end of a line. */
  end(): Paragraph {
    const { paragraph } = this;
    if (this.last !== 'space') this.allowBreak(this.stream.length, 0);
    if (paragraph.forced.at(-1) === paragraph.count - 1) paragraph.forced.pop();
    return paragraph;
  }

  private startsForcedLine(): boolean {
    const { paragraph } = this;
    const place = paragraph.count - 1;
    return paragraph.forced.length > 0 && paragraph.forced.at(-1) === place && paragraph.widths[place] === this.width;
  }

  private changeInk(): void {
    const { stream, width, gapCount: gaps } = this;
    const ink = this.inks.at(-1) ?? {};
    this.inkSize = ink.size ?? this.paragraph.size;
    this.paragraph.changes.push({ ink, offset: stream.length, encoding: stream.encoding, width, gaps });
  }

  private here(): Point {
    this.addToWord();
    return { word: this.paragraph.count, offset: this.stream.length, width: this.width, gaps: this.gapCount };
  }

  private allowBreak(offset: number, spaces: number): void {
    const { paragraph } = this;
    const place = paragraph.count++;
    paragraph.widths[place] = this.width;
    paragraph.gaps[place] = this.gapCount;
    paragraph.spaces[place] = spaces;
    paragraph.offsets[place] = offset;
    paragraph.encodings[place] = this.stream.encoding;
  }
}
