// UTF-8, UTF-16 and UTF-7.
import { isUtf8 } from '../../runtime/bytes.js';
import type { Codec, DecodedText } from './charset.js';
import { measureWhile } from './table-codec.js';
import { asBuffer, isLineEnd, NONE, TextBuilder } from './text-builder.js';

const BYTE_ORDER_MARK = '\ufeff';
const LONE_SURROGATES = /\p{Surrogate}/gu;
/** Halibut's UTF-8 also refuses the two non-characters that end the basic plane. */
const OUTSIDE_UTF_8 = /[\p{Surrogate}\ufffe\uffff]/gu;

const isWellFormed = (text: string): boolean => text.search(LONE_SURROGATES) < 0;
const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The lowest code point that needs each length of UTF-8 sequence. The five- and six-byte forms are obsolete. */
const LOWEST_OF_LENGTH = [Infinity, Infinity, 0x80, 0x800, 0x10000, Infinity, Infinity];

function isEncodable(codePoint: number): boolean {
  return (
    codePoint < 0xd800 || (codePoint > 0xdfff && codePoint < 0xfffe) || (codePoint > 0xffff && codePoint < 0x110000)
  );
}

/** Gives one U+FFFD for a whole overlong or out-of-range sequence, where Node would give one for each byte. */
function decodeDamagedUtf8(bytes: Uint8Array): DecodedText {
  const text = new TextBuilder(bytes.length);
  for (let offset = 0; offset < bytes.length;) {
    const lead = bytes[offset];
    const leadingOnes = Math.clz32(~lead << 24);
    if (leadingOnes < 2 || lead >= 0xfe) {
      text.add(leadingOnes === 0 ? lead : NONE);
      offset++;
      continue;
    }
    const length = measureWhile(bytes, offset, leadingOnes, isContinuation);
    let codePoint = lead & (0x7f >> leadingOnes);
    for (let index = 1; index < length; index++) codePoint = (codePoint << 6) | (bytes[offset + index] & 0x3f);
    offset += length;
    if (offset > bytes.length) text.markInvalid();
    else if (length < leadingOnes || codePoint < LOWEST_OF_LENGTH[length] || !isEncodable(codePoint)) text.add(NONE);
    else text.addText(String.fromCodePoint(codePoint));
  }
  return text.finish();
}

export const utf8: Codec = {
  canEncode: (text) => text.search(OUTSIDE_UTF_8) < 0,
  encode: (text) => Buffer.from(text.replace(OUTSIDE_UTF_8, '')),
  decode(bytes) {
    const text = isUtf8(bytes) ? asBuffer(bytes).toString() : undefined;
    return text === undefined || /[\ufffe\uffff]/.test(text) ? decodeDamagedUtf8(bytes) : { text };
  },
};

/** Replaces lone surrogates. A leading one takes the next code unit with it, short of a line end. */
function wellFormed(units: string): DecodedText {
  if (isWellFormed(units)) return { text: units };
  const text = new TextBuilder(units.length);
  for (let index = 0; index < units.length; index++) {
    const codePoint = units.codePointAt(index) ?? 0;
    if (codePoint > 0xffff) text.addText(units[index] + units[++index]);
    else if (codePoint < 0xd800 || codePoint > 0xdfff) text.add(codePoint);
    else text.add(NONE);
    if (codePoint >= 0xd800 && codePoint < 0xdc00 && !isLineEnd(units.charCodeAt(index + 1))) index++;
  }
  return text.finish();
}

type ByteOrder = 'big' | 'little';

function toUtf16(text: string, order: ByteOrder): Buffer {
  const bytes = Buffer.from(text, 'utf16le');
  return order === 'big' ? bytes.swap16() : bytes;
}

/** Ignores an odd byte at the end. */
function fromUtf16(bytes: Uint8Array, order: ByteOrder): string {
  const even = asBuffer(bytes.subarray(0, bytes.length & ~1));
  return (order === 'big' ? Buffer.from(even).swap16() : even).toString('utf16le');
}

/** With `either` order, it writes big-endian, and reads that too unless a byte-order mark says otherwise. */
export function utf16(order: ByteOrder | 'either', { writesMark = true } = {}): Codec {
  const usual = order === 'either' ? 'big' : order;
  return {
    isStateful: true,
    canEncode: isWellFormed,
    encode: (text) => toUtf16((writesMark && text ? BYTE_ORDER_MARK : '') + text.replace(LONE_SURROGATES, ''), usual),
    decode(bytes) {
      const isMarkedLittle = order === 'either' && fromUtf16(bytes.subarray(0, 2), 'little') === BYTE_ORDER_MARK;
      const units = fromUtf16(bytes, isMarkedLittle ? 'little' : usual);
      const decoded = wellFormed(units.startsWith(BYTE_ORDER_MARK) ? units.slice(1) : units);
      return bytes.length % 2 === 0 ? decoded : { firstInvalid: decoded.text.length, ...decoded };
    },
  };
}

/** A plus sign alone, or a run of the characters that UTF-7 cannot write directly. */
const UTF_7_INDIRECT = /\+|[\\~-\uffff][+\\~-\uffff]*/g;
const UTF_7_SHIFTED = /\+([A-Za-z0-9+/]*)-?/g;

function shiftUtf7(run: string): string {
  if (run === '+') return '+-';
  const base64 = toUtf16(run, 'big').toString('base64');
  // Halibut always ends with a digit of spare bits, even if they are all padding.
  return `+${base64.endsWith('=') ? base64.replaceAll('=', '') : `${base64}A`}-`;
}

/** RFC 2152. */
function utf7Codec(indirect: RegExp): Codec {
  return {
    isStateful: true,
    canEncode: isWellFormed,
    encode(text) {
      return Buffer.from(text.replace(LONE_SURROGATES, '').replace(indirect, shiftUtf7), 'latin1');
    },
    decode(bytes) {
      const unshift = (run: string, base64: string): string =>
        run === '+-' ? '+' : fromUtf16(Buffer.from(base64, 'base64'), 'big');
      return wellFormed(asBuffer(bytes).toString('latin1').replace(UTF_7_SHIFTED, unshift));
    },
  };
}

export const utf7 = utf7Codec(UTF_7_INDIRECT);
/** Writes directly only the characters that every mail gateway passes. As in Halibut, line ends are not among them. */
export const utf7Conservative = utf7Codec(/\+|[^ A-Za-z0-9'(),./:?-]+/g);
