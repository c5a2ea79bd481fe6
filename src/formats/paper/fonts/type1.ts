// Splits a Type 1 font into the three parts that PDF wants, whichever way it was stored.
import type { FontFile } from '../../format.js';
import { decryptEexec } from './cipher.js';
import { brokenFont, type Type1Program } from './face.js';

/** A PFB file is a row of segments, each with a marker, a type and a 32-bit length. */
const PFB = { marker: 0x80, endType: 3, headerLength: 6 };
const TRAILER_ZEROS = 512;

export function readType1({ type, bytes, position }: FontFile): { name: string; program: Type1Program } {
  const file = Buffer.from(bytes);
  const joined = type === 'pfb' ? joinSegments(file) : file;
  if (!joined) throw brokenFont(position, 'its segments are damaged or cut short');

  const text = joined.toString('latin1');
  const eexec = /currentfile\s+eexec[ \t\r\n]+/.exec(text);
  const end = text.lastIndexOf('cleartomark');
  if (!eexec || end < eexec.index) throw brokenFont(position, 'its encrypted part is missing or cut short');
  const start = eexec.index + eexec[0].length;
  const name = /\/FontName\s*\/([^\s/]+)/.exec(text.slice(0, start))?.[1];
  if (name === undefined) throw brokenFont(position, 'it has no `FontName`');

  const trailer = startOfZeros(text, end);
  const cipher = text.slice(start, trailer);
  const isHex = /^[\da-f]{4}/i.test(cipher);
  const encrypted = isHex ? Buffer.from(cipher.replace(/\s+/g, ''), 'hex') : joined.subarray(start, trailer);
  if (!decryptEexec(encrypted).includes('closefile')) throw brokenFont(position, 'its encrypted part is damaged');
  return {
    name,
    program: { kind: 'type1', clear: joined.subarray(0, start), encrypted, trailer: joined.subarray(trailer) },
  };
}

function joinSegments(file: Buffer): Buffer | undefined {
  const segments: Buffer[] = [];
  for (let at = 0; at < file.length && file[at + 1] !== PFB.endType;) {
    const start = at + PFB.headerLength;
    if (file[at] !== PFB.marker || start > file.length) return undefined;
    at = start + file.readUInt32LE(at + 2);
    if (at > file.length) return undefined;
    segments.push(file.subarray(start, at));
  }
  return Buffer.concat(segments);
}

/** The zeros are counted, since the encrypted part may itself end in one. */
function startOfZeros(text: string, end: number): number {
  let start = end;
  for (let at = end - 1, zeros = 0; zeros < TRAILER_ZEROS && /[0\s]/.test(text[at]); at--) {
    if (text[at] !== '0') continue;
    zeros++;
    start = at;
  }
  return start;
}
