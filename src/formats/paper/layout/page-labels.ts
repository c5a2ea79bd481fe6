import type { PageLabel } from './tools.js';

const NUMERALS = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

/** The first `frontPages` have Roman numbers, and the rest count from 1. */
export function pageLabels(frontPages: number): PageLabel {
  return (page) => (page > frontPages ? String(page - frontPages) : roman(page));
}

function roman(number: number): string {
  let text = '';
  for (const [letters, value] of Object.entries(NUMERALS)) {
    text += letters.repeat(Math.floor(number / value));
    number %= value;
  }
  return text;
}
