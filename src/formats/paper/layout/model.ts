// What the layout gives to the writers.
import type { Section } from '../../../document/model.js';
import type { Encoding } from './font.js';
import type { Frame, Place } from './frame.js';

export interface OutlineItem {
  readonly title: string;
  readonly place: Place;
  readonly isOpen: boolean;
  readonly children: readonly OutlineItem[];
}

export interface Layout {
  /** As plain text, or empty. */
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly pages: readonly Frame[];
  /** How many of them are numbered apart: see `pageLabels`. */
  readonly frontPages: number;
  /** See `GlyphStream`. */
  readonly glyphs: Uint8Array;
  readonly encodings: readonly Encoding[];
  readonly outline: readonly OutlineItem[];
  /** By keyword. */
  readonly destinations: ReadonlyMap<string, Place>;
  readonly placeOfSection: (section: Section) => Place;
}
