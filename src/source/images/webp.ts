import { cutShort, DamagedImage, hasText, type Header } from './header.js';

const SIDE = 0x3fff;

export function readWebp(bytes: Buffer): Header {
  if (bytes.readUInt32LE(4) + 8 > bytes.length) throw cutShort();
  if (hasText(bytes, 12, 'VP8X')) return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1 };
  if (hasText(bytes, 12, 'VP8L') && bytes[20] === 0x2f) {
    const sides = bytes.readUInt32LE(21);
    return { width: (sides & SIDE) + 1, height: ((sides >> 14) & SIDE) + 1 };
  }
  if (hasText(bytes, 12, 'VP8 ') && hasText(bytes, 23, '\x9d\x01\x2a')) {
    return { width: bytes.readUInt16LE(26) & SIDE, height: bytes.readUInt16LE(28) & SIDE };
  }
  throw new DamagedImage('its header is not valid');
}
