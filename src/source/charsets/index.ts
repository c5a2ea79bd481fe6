import type { Charset } from './charset.js';
import { UTF_16BE, UTF_16LE } from './unicode.js';

export { UTF_16BE, UTF_16LE };

function nativeCharset(name: string, mimeName: string, encoding: BufferEncoding, outside: RegExp): Charset {
  return {
    name,
    mimeName,
    canEncode: (text) => text.search(outside) < 0,
    encode: (text) => Buffer.from(text.replace(outside, ''), encoding),
    decode(bytes) {
      const text = Buffer.from(bytes).toString(encoding).replace(outside, '\ufffd');
      const firstInvalid = text.indexOf('\ufffd');
      return firstInvalid < 0 ? { text } : { text, firstInvalid };
    },
  };
}

export const ASCII = nativeCharset('ASCII', 'US-ASCII', 'latin1', /[^\0-\x7f]/g);
export const UTF_8 = nativeCharset('UTF-8', 'UTF-8', 'utf8', /\p{Surrogate}/gu);
const WINDOWS_EXTRAS =
  '\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\ufffd\u017d\ufffd\ufffd\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\ufffd\u017e\u0178';
const OUTSIDE_1252 = new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_EXTRAS}]|\\ufffd`, 'g');
export const WINDOWS_1252: Charset = {
  name: 'CP1252',
  mimeName: 'windows-1252',
  canEncode: (text) => text.search(OUTSIDE_1252) < 0,
  encode: (text) =>
    Buffer.from(
      text
        .replace(OUTSIDE_1252, '')
        .replace(/[^\0-\xff]/g, (extra) => String.fromCharCode(0x80 + WINDOWS_EXTRAS.indexOf(extra))),
      'latin1',
    ),
  decode(bytes) {
    const text = Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_EXTRAS[byte.charCodeAt(0) - 0x80]);
    const firstInvalid = text.indexOf('\ufffd');
    return firstInvalid < 0 ? { text } : { text, firstInvalid };
  },
};
const CHARSETS = [
  ASCII,
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  WINDOWS_1252,
  nativeCharset('ISO-8859-1', 'ISO-8859-1', 'latin1', /[^\0-\xff]/g),
];

export function findCharset(name: string): Charset | undefined {
  return CHARSETS.find((charset) => charset.name === name.toUpperCase());
}

export function charsetNames(): string[] {
  return CHARSETS.map((charset) => charset.name);
}
