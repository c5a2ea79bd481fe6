import { isAscii } from '../../runtime/bytes.js';
import type { Codec } from './charset.js';
import { writeCode, type CodeTable } from './code-table.js';
import { asBuffer, NONE, TextBuilder } from './text-builder.js';

/**
 * How many bytes the character at `offset` takes up, whether or not it is valid. The count passes the end of `bytes`
 * if the character is cut off there.
 */
export type Measure = (bytes: Uint8Array, offset: number) => number;

const BEYOND_ASCII = /[^\0-\x7f]/;
const LONGEST_CODE = 3;

/** The codec of a charset that has one fixed code for each character. */
export function tableCodec(getTable: () => CodeTable, measure: Measure = () => 1): Codec {
  return {
    canEncode(text) {
      const table = getTable();
      if (table.keepsAscii && !BEYOND_ASCII.test(text)) return true;
      return everyUnit(text, (unit) => table.codeOf(unit) !== NONE);
    },

    encode(text) {
      const table = getTable();
      if (table.keepsAscii && !BEYOND_ASCII.test(text)) return Buffer.from(text, 'latin1');
      const bytes = Buffer.allocUnsafe(text.length * LONGEST_CODE);
      let end = 0;
      for (let index = 0; index < text.length; index++) {
        const code = table.codeOf(text.charCodeAt(index));
        if (code !== NONE) end = writeCode(bytes, end, code);
      }
      return Buffer.from(bytes.subarray(0, end));
    },

    decode(bytes) {
      const table = getTable();
      const buffer = asBuffer(bytes);
      if (table.keepsAscii && isAscii(bytes)) return { text: buffer.toString('latin1') };
      const text = new TextBuilder(bytes.length);
      for (let offset = 0; offset < bytes.length;) {
        const length = measure(bytes, offset);
        if (offset + length > bytes.length) text.markInvalid();
        else text.add(table.unitOf(buffer.readUIntBE(offset, length)));
        offset += length;
      }
      return text.finish();
    },
  };
}

export function everyUnit(text: string, predicate: (unit: number) => boolean): boolean {
  for (let index = 0; index < text.length; index++) if (!predicate(text.charCodeAt(index))) return false;
  return true;
}

/** Measures a character of up to `length` bytes, which ends early at a byte that cannot continue it. */
export function measureWhile(
  bytes: Uint8Array,
  offset: number,
  length: number,
  continues: (byte: number) => boolean,
): number {
  for (let count = 1; count < length && offset + count < bytes.length; count++) {
    if (!continues(bytes[offset + count])) return count;
  }
  return length;
}
