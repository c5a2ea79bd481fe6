// What the layout gives to the writers. Coordinates start at the bottom left of the page.
import type { Section } from '../../../document/model.js';
import type { Encoding } from './font.js';

/** Lengths are whole thousandths of a point, which is exactly a face's unit times the size of a font. */
export const POINT = 1000;

/** Somewhere that a link can lead. It is made when first needed, and filled in when its line is put on a page. */
export interface Place {
  /** Counts from 1. */
  page: number;
  top: number;
}

/** A stretch of the glyph stream, set from one point in one size. */
export interface Span {
  left: number;
  readonly start: number;
  readonly end: number;
  /** The index of the encoding that is in force at `start`. */
  readonly encoding: number;
  /** In points. */
  readonly size: number;
  /** The width of each space that stretches. */
  readonly gap: number;
}

export interface Link {
  left: number;
  right: number;
  /** A string is a URL. */
  readonly target: Place | string;
}

/** A black bar across the text. */
export interface Rule {
  readonly left: number;
  readonly right: number;
  /** From the baseline down to its bottom edge. */
  readonly depth: number;
  readonly thickness: number;
}

export class Line {
  spans: Span[] = [];
  links: Link[] | undefined = undefined;
  places: Place[] | undefined = undefined;
  rule: Rule | undefined = undefined;
  /** Where its text ends. */
  right = 0;
  baseline = 0;
  spaceBefore = 0;
  spaceAfter = 0;
  /** What it costs to end a page just before this line, and just after it. */
  penaltyBefore = 0;
  penaltyAfter = 0;

  /** @param height From its top down to its baseline. */
  constructor(readonly height: number) {}

  addLink(left: number, right: number, target: Link['target']): void {
    (this.links ??= []).push({ left, right, target });
  }

  addPlace(place: Place): void {
    (this.places ??= []).push(place);
  }

  moveRight(distance: number): this {
    for (const span of this.spans) span.left += distance;
    for (const link of this.links ?? []) {
      link.left += distance;
      link.right += distance;
    }
    this.right += distance;
    return this;
  }

  /** Takes in the text of a line that stands to its left. */
  prepend(other: Line): void {
    this.spans = other.spans.concat(this.spans);
    if (other.links) this.links = other.links.concat(this.links ?? []);
    if (other.places) this.places = other.places.concat(this.places ?? []);
  }
}

export interface OutlineItem {
  readonly title: string;
  readonly place: Place;
  readonly isOpen: boolean;
  readonly children: readonly OutlineItem[];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The lines of each page, in reading order. */
  readonly pages: readonly (readonly Line[])[];
  /** See `GlyphStream`. */
  readonly glyphs: Uint8Array;
  readonly encodings: readonly Encoding[];
  readonly outline: readonly OutlineItem[];
  /** By keyword. */
  readonly destinations: ReadonlyMap<string, Place>;
  readonly placeOfSection: (section: Section) => Place;
}

/** The area that a link on `line` answers to, as left, bottom, right and top. It takes in the descenders. */
export function areaOf(link: Link, line: Line): number[] {
  const bottom = line.baseline - Math.round(line.height / 5);
  return [link.left, bottom, link.right, bottom + line.height];
}
