// A page is a tree of frames, which PDF and PostScript only draw. Everything in a frame is placed from the frame's top
// left corner, with y growing downwards, so a frame can be moved or put into another without touching what it holds.
import type {
  Block,
  Footnote,
  Image,
  IndexEntry,
  Inline,
  ListItem,
  Section,
  TableCell,
} from '../../../document/model.js';
import type { CodeLine } from '../../../syntax/tree.js';
import type { PictureSource } from '../pictures/model.js';

/** Lengths are whole thousandths of a point, which is exactly a face's unit times the size of a font. */
export const POINT = 1000;

/** As 0xRRGGBB. */
export type Colour = number;
export const BLACK: Colour = 0;

/** `colour` thinned with white, to this share of its strength. */
export function tint(colour: Colour, strength: number): Colour {
  const channel = (shift: number): number => Math.round(0xff - (0xff - ((colour >> shift) & 0xff)) * strength) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** What something is to a screen reader, where no node tells. All that has the same tag is one element. */
export interface Tag {
  /** A structure type of PDF, or `Artifact` for what is no part of the text. */
  readonly role: 'Artifact' | 'Title' | 'H1' | 'H2' | 'P' | 'Lbl' | 'Caption' | 'Link' | 'TOC' | 'TOCI' | 'Index';
  /** Where a link leads, in words. */
  readonly description?: string | readonly Inline[];
}

export const ARTIFACT: Tag = { role: 'Artifact' };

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
  readonly colour?: Colour;
  readonly tag?: Tag;
  /** Set on the mark of a footnote. */
  readonly footnote?: Footnote;
}

/** A rule or a background. */
export interface Fill extends Area {
  readonly kind: 'fill';
  readonly colour: Colour;
  /** The x and y of each corner from its top left, if it is not the whole rectangle. */
  readonly corners?: readonly number[];
}

export interface Picture extends Area {
  readonly kind: 'picture';
  /** Its children are the alt text. */
  readonly image: Image;
  readonly source: PictureSource;
  readonly tag?: Tag;
}

export interface LinkArea extends Area {
  readonly kind: 'link';
  /** A string is a URL. */
  readonly target: Place | string;
  readonly tag?: Tag;
}

interface Anchor extends Placed {
  readonly kind: 'anchor';
  readonly place: Place;
}

export type Leaf = Glyphs | Fill | Picture | LinkArea | Anchor;

/** What a frame can show. */
export type Origin = Section | Block | ListItem | CodeLine | IndexEntry | TableCell | Footnote;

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
    public tag: Tag | undefined = undefined,
  ) {}

  /** Makes its top the place that links lead to. */
  addPlace(place: Place): void {
    this.items.push({ kind: 'anchor', x: 0, y: 0, place });
  }
}

/** A copy that looks the same, as for a repeated header, but that nothing leads to or from and no screen reader reads. */
export function decorativeCopy({ width, height, items, origin }: Frame): Frame {
  const copies = items.flatMap((item): (Frame | Leaf)[] => {
    if (item.kind === 'frame') return [Object.assign(decorativeCopy(item), { x: item.x, y: item.y })];
    return item.kind === 'link' || item.kind === 'anchor' ? [] : [item];
  });
  return new Frame(width, height, copies, origin, ARTIFACT);
}

/** Is given a leaf, its place in the coordinates of PDF and PostScript, and the nearest origin around it. */
type LeafVisitor = (leaf: Leaf, x: number, y: number, origin: Origin | undefined) => void;

/** Visits all that is on a page, in order. The coordinates start at its bottom left corner, with y growing upwards. */
export function visitLeaves(page: Frame, visit: LeafVisitor): void {
  visitFrame(page, 0, page.height, undefined, visit);
}

function visitFrame(frame: Frame, x: number, y: number, outer: Origin | undefined, visit: LeafVisitor): void {
  const origin = frame.origin ?? outer;
  for (let at = 0; at < frame.items.length; at++) {
    const item = frame.items[at];
    if (item.kind === 'frame') visitFrame(item, x + item.x, y - item.y, origin, visit);
    else visit(item, x + item.x, y - item.y, origin);
  }
}
