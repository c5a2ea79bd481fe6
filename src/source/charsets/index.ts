import type { Charset } from './charset.js';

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
const CHARSETS = [ASCII, UTF_8, nativeCharset('ISO-8859-1', 'ISO-8859-1', 'latin1', /[^\0-\xff]/g)];

export function findCharset(name: string): Charset | undefined {
  return CHARSETS.find((charset) => charset.name === name.toUpperCase());
}

export function charsetNames(): string[] {
  return CHARSETS.map((charset) => charset.name);
}
