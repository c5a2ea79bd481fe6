import type { Charset } from './charset.js';

const LONE_SURROGATES = /\p{Surrogate}/gu;

function utf16(name: string, isBigEndian: boolean): Charset {
  const inOrder = (units: Buffer): Buffer => (isBigEndian ? units.swap16() : units);
  return {
    name,
    mimeName: name,
    canEncode: (text) => text.search(LONE_SURROGATES) < 0,
    encode: (text) => inOrder(Buffer.from(`\ufeff${text.replace(LONE_SURROGATES, '')}`, 'utf16le')),
    decode(bytes) {
      const units = inOrder(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString('utf16le');
      const text = units.replace(/^\ufeff/, '');
      const firstInvalid = text.search(LONE_SURROGATES);
      return firstInvalid < 0 ? { text } : { text: text.replace(LONE_SURROGATES, '\ufffd'), firstInvalid };
    },
  };
}

export const UTF_16LE = utf16('UTF-16LE', false);
export const UTF_16BE = utf16('UTF-16BE', true);
