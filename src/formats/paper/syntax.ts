// PDF took its numbers and strings from PostScript, so the two writers share them.
import { ByteWriter } from '../binary/byte-writer.js';
import { POINT } from './layout/model.js';

const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x28;
const CLOSE_BRACKET = 0x29;
const ZERO = 0x30;

/** A length of the layout, in points. */
export function points(length: number): string {
  return String(length / POINT);
}

export function needsBackslash(byte: number): boolean {
  return byte === OPEN_BRACKET || byte === CLOSE_BRACKET || byte === BACKSLASH;
}

/** Lines of a string are kept short, for the sake of PostScript's conventions. */
const BYTES_IN_A_LINE = 48;

/** A string of bytes, given a character for each, in printable ASCII. No line of it can pass for a comment. */
export function byteString(bytes: string): string {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_IN_A_LINE) {
    lines.push(bytes.slice(at, at + BYTES_IN_A_LINE).replace(/[^ -~]|[()\\%]/g, escapeByte));
  }
  return `(${lines.join('\\\n')})`;
}

function escapeByte(character: string): string {
  const byte = character.charCodeAt(0);
  return `\\${needsBackslash(byte) ? character : byte.toString(8).padStart(3, '0')}`;
}

/** Text for a person to read, such as a title. */
export function textString(text: string): string {
  return byteString(/^[ -~]*$/.test(text) ? text : utf16(`\ufeff${text}`).toString('latin1'));
}

export function utf16(text: string): Buffer {
  return Buffer.from(text, 'utf16le').swap16();
}

/** A character for each byte of the UTF-8. */
export function utf8Bytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

/** An address may hold only printable ASCII. */
export function addressString(url: string): string {
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return byteString(utf8Bytes(url).replace(/[^!-~]/g, escape));
}

/** Writes the many short pieces of a page without the cost of a call into Node for each. */
export class PageWriter extends ByteWriter {
  ascii(text: string): this {
    for (let at = 0; at < text.length; at++) this.u8(text.charCodeAt(at));
    return this;
  }

  integer(value: number): this {
    if (value < 0) return this.ascii('-').integer(-value);
    if (value >= 10) this.integer(Math.floor(value / 10));
    return this.u8(ZERO + (value % 10));
  }

  /** A length in points, and then a space. */
  points(length: number): this {
    if (length < 0) return this.ascii('-').points(-length);
    this.integer(Math.floor(length / POINT));
    let fraction = length % POINT;
    if (fraction > 0) this.ascii('.');
    for (let unit = POINT / 10; fraction > 0; fraction %= unit, unit /= 10) this.u8(ZERO + Math.floor(fraction / unit));
    return this.ascii(' ');
  }
}
