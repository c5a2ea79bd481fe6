// PDF took its numbers and strings from PostScript, so the two writers share them.
import { utf8Bytes } from '../byte-text.js';
import { POINT } from './layout/frame.js';

/** A length of the layout, in points. */
export function points(length: number): string {
  return String(length / POINT);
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
  return `\\${'()\\'.includes(character) ? character : character.charCodeAt(0).toString(8).padStart(3, '0')}`;
}

/** Text for a person to read, such as a title. */
export function textString(text: string): string {
  return byteString(textBytes(text));
}

/** ASCII as it is, and other text in UTF-16 after a byte-order mark; with a character for each byte. */
export function textBytes(text: string): string {
  return /^[ -~]*$/.test(text) ? text : utf16BigEndian(`\ufeff${text}`).toString('latin1');
}

export function utf16BigEndian(text: string): Buffer {
  return Buffer.from(text, 'utf16le').swap16();
}

/** An address may hold only printable ASCII. */
export function addressString(url: string): string {
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return byteString(utf8Bytes(url).replace(/[^!-~]/g, escape));
}
