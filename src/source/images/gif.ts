import { cutShort, type Header } from './header.js';

const EXTENSION = 0x21;
const FRAME = 0x2c;

const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

export function readGif(bytes: Buffer): Header {
  let hasFrame = false;
  let at = 13 + paletteBytes(bytes.readUInt8(10));
  // The trailer is not asked for, since some programs leave it out.
  while (bytes[at] === EXTENSION || bytes[at] === FRAME) {
    hasFrame ||= bytes[at] === FRAME;
    at += bytes[at] === FRAME ? 11 + paletteBytes(bytes.readUInt8(at + 9)) : 2;
    while (bytes.readUInt8(at) > 0) at += bytes[at] + 1;
    at++;
  }
  if (!hasFrame) throw cutShort();
  return { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) };
}
