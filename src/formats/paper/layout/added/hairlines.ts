import type { Colour, Fill } from '../frame.js';
import { rule } from '../line.js';

export const HAIRLINE = 500;

/** Gives the four sides of a box. */
export function hairlines(colour: Colour): (width: number, height: number) => Fill[] {
  return (width, height) => [
    rule(0, width, HAIRLINE, colour),
    rule(height - HAIRLINE, width, HAIRLINE, colour),
    rule(0, HAIRLINE, height, colour),
    { ...rule(0, HAIRLINE, height, colour), x: width - HAIRLINE },
  ];
}
