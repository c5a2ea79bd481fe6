// Writes the operands that the pages of PDF and PostScript have in common.
import { ByteWriter } from '../binary/byte-writer.js';
import { POINT, type Colour, type Fill } from './layout/frame.js';

const SPACE = 0x20;
const OPEN_BRACKET = 0x28;
const CLOSE_BRACKET = 0x29;
const MINUS = 0x2d;
const FULL_STOP = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const LAST_PRINTABLE = 0x7e;

/** A backslash and three octal digits. */
export const LONGEST_ESCAPE = 4;
/** More than any whole number takes, with its sign, and a fraction and a space after it. */
const LONGEST_NUMBER = 24;

export class OperandWriter extends ByteWriter {
  /** For a few characters, which a loop copies sooner than a call into Node. */
  ascii(text: string): this {
    const bytes = this.room(text.length);
    for (let at = 0; at < text.length; at++) bytes[this.length++] = text.charCodeAt(at);
    return this;
  }

  integer(value: number): this {
    const bytes = this.room(LONGEST_NUMBER);
    if (value < 0) bytes[this.length++] = MINUS;
    let rest = Math.abs(value);
    for (let power = 1; power === 1 || power <= rest; power *= 10) this.length++;
    let at = this.length;
    do {
      const digit = rest % 10;
      bytes[--at] = ZERO + digit;
      rest = (rest - digit) / 10;
    } while (rest > 0);
    return this;
  }

  /** A length in points, and then a space. */
  points(length: number): this {
    if (length < 0) return this.ascii('-').points(-length);
    let fraction = length % POINT;
    const bytes = this.integer((length - fraction) / POINT).buffer;
    if (fraction > 0) bytes[this.length++] = FULL_STOP;
    for (let unit = POINT / 10; fraction > 0; unit /= 10) {
      const rest = fraction % unit;
      bytes[this.length++] = ZERO + (fraction - rest) / unit;
      fraction = rest;
    }
    bytes[this.length++] = SPACE;
    return this;
  }

  /** The operands of a rectangle whose top left corner is at `x` and `y`. */
  rectangle({ width, height }: Fill, x: number, y: number): this {
    this.points(x).points(y - height);
    return this.points(width).points(height);
  }

  /** A path around a polygon whose corners are measured down from `x` and `y`, with a format's two operators. */
  polygon(corners: readonly number[], x: number, y: number, move: string, line: string): this {
    for (let at = 0; at < corners.length; at += 2) {
      this.points(x + corners[at]).points(y - corners[at + 1]);
      this.ascii(at === 0 ? move : line).ascii('\n');
    }
    return this;
  }

  /** Red, green and blue, each from 0 to 1. */
  colour(colour: Colour): this {
    for (const shift of [16, 8, 0]) this.points(Math.round((((colour >> shift) & 0xff) * POINT) / 0xff));
    return this;
  }

  /** A string of glyph codes, in printable ASCII. */
  codes(codes: Uint8Array, start: number, end: number): this {
    const bytes = this.room(LONGEST_ESCAPE * (end - start) + 2);
    let to = this.length;
    bytes[to++] = OPEN_BRACKET;
    for (let at = start; at < end; at++) {
      const code = codes[at];
      if (code > LAST_PRINTABLE) {
        bytes[to++] = BACKSLASH;
        for (let shift = 6; shift >= 0; shift -= 3) bytes[to++] = ZERO + ((code >> shift) & 7);
      } else {
        if (code === OPEN_BRACKET || code === CLOSE_BRACKET || code === BACKSLASH) bytes[to++] = BACKSLASH;
        bytes[to++] = code;
      }
    }
    bytes[to++] = CLOSE_BRACKET;
    this.length = to;
    return this;
  }
}
