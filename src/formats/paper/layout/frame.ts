// A page is a tree of frames, which PDF and PostScript only draw. Everything in a frame is placed from the frame's top
// left corner, with y growing downwards, so a frame can be moved or put into another without touching what it holds.
import type { Block, IndexEntry, ListItem, Section } from '../../../document/model.js';
import type { CodeLine } from '../../../syntax/tree.js';

/** Lengths are whole thousandths of a point, which is exactly a face's unit times the size of a font. */
export const POINT = 1000;

/** As 0xRRGGBB. */
export type Colour = number;
export const BLACK: Colour = 0;

/** Somewhere that a link can lead. It is made when first needed, and filled in when its anchor is put on a page. */
export interface Place {
  /** Counts from 1. */
  page: number;
  /** From the bottom of the page. */
  top: number;
}

interface Placed {
  x: number;
  y: number;
}

interface Area extends Placed {
  readonly width: number;
  readonly height: number;
}

/** A stretch of the glyph stream in one size. `y` is its baseline. */
export interface Glyphs extends Placed {
  readonly kind: 'glyphs';
  readonly width: number;
  readonly start: number;
  readonly end: number;
  /** The index of the encoding that is in force at `start`. */
  readonly encoding: number;
  /** In points. */
  readonly size: number;
  /** The width of each space that stretches. */
  readonly gap: number;
}

/** A rule or a background. */
export interface Fill extends Area {
  readonly kind: 'fill';
  readonly colour: Colour;
}

export interface LinkArea extends Area {
  readonly kind: 'link';
  /** A string is a URL. */
  readonly target: Place | string;
}

export interface Anchor extends Placed {
  readonly kind: 'anchor';
  readonly place: Place;
}

export type Leaf = Glyphs | Fill | LinkArea | Anchor;

/** What a frame can show. */
export type Origin = Section | Block | ListItem | CodeLine | IndexEntry;

export class Frame {
  readonly kind = 'frame';
  x = 0;
  y = 0;

  /**
   * @param items In reading order. A fill comes before what lies on it.
   * @param origin The node that it shows, or part of. Without one, it belongs to the frame around it.
   */
  constructor(
    public width: number,
    readonly height: number,
    public items: (Frame | Leaf)[],
    public origin: Origin | undefined = undefined,
  ) {}
}

/** Is given a leaf, its place in the coordinates of PDF and PostScript, and the nearest origin around it. */
export type LeafVisitor = (leaf: Leaf, x: number, y: number, origin: Origin | undefined) => void;

/** Visits all that is on a page, in order. The coordinates start at its bottom left corner, with y growing upwards. */
export function visitLeaves(page: Frame, visit: LeafVisitor): void {
  visitFrame(page, 0, page.height, undefined, visit);
}

function visitFrame(frame: Frame, x: number, y: number, outer: Origin | undefined, visit: LeafVisitor): void {
  const origin = frame.origin ?? outer;
  for (const item of frame.items) {
    if (item.kind === 'frame') visitFrame(item, x + item.x, y - item.y, origin, visit);
    else visit(item, x + item.x, y - item.y, origin);
  }
}

export interface PageLink {
  readonly target: LinkArea['target'];
  /** Left, bottom, right and top. */
  readonly area: readonly number[];
}

export function linksOf(page: Frame): PageLink[] {
  const links: PageLink[] = [];
  visitLeaves(page, (leaf, x, y) => {
    if (leaf.kind === 'link') links.push({ target: leaf.target, area: [x, y - leaf.height, x + leaf.width, y] });
  });
  return links;
}
