// What differs between the themes within the text.
import type { Flow } from './flow.js';
import type { Colour } from './frame.js';

export interface Look {
  /** For labels. Without one they are like the text. */
  readonly accent?: Colour;
  readonly border: Colour;
  readonly shade: Colour;
  /** The share of the text's width beyond which a table takes all of it. */
  readonly widensTablesFrom: number;
  /** How far to indent within `flow`, given what the settings ask. */
  indent(flow: Flow, wanted: number): number;
}

export const CLASSIC: Look = {
  border: 0x555555,
  shade: 0xececec,
  widensTablesFrom: 0.9,
  indent: (_flow, wanted) => wanted,
};
