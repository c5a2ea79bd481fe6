// An AVIF file is a tree of boxes. It may hold several pictures, such as tiles and thumbnails, and names the main one.
import { cutShort, DamagedImage, hasText, type Header } from './header.js';

interface Box {
  readonly type: string;
  readonly body: Buffer;
}

const QUARTER_TURN = 6;

export function isAvif(bytes: Buffer): boolean {
  return hasText(bytes, 4, 'ftyp') && /avi[fs]/.test(bytes.toString('latin1', 8, Math.min(bytes.readUInt32BE(), 256)));
}

export function readAvif(bytes: Buffer): Header {
  const file = boxesIn(bytes);
  const meta = boxesIn(bodyOf(file, 'meta').subarray(4));
  if (![...file, ...meta].some(({ type }) => type === 'mdat' || type === 'idat')) throw cutShort();
  const primary = bodyOf(meta, 'pitm');
  const tables = boxesIn(bodyOf(meta, 'iprp'));
  const all = boxesIn(bodyOf(tables, 'ipco'));
  const numbers = propertyNumbers(bodyOf(tables, 'ipma'), primary.readUIntBE(4, primary[0] === 0 ? 2 : 4));
  const properties = all.filter((_, index) => numbers.includes(index + 1));
  const size = bodyOf(properties, 'ispe');
  const isTurned = properties.some(({ type, body }) => type === 'irot' && body[0] % 2 === 1);
  return { width: size.readUInt32BE(4), height: size.readUInt32BE(8), orientation: isTurned ? QUARTER_TURN : 1 };
}

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const short = bytes.readUInt32BE(at);
    const [start, size] = short === 1 ? [16, Number(bytes.readBigUInt64BE(at + 8))] : [8, short || bytes.length - at];
    if (size < start || at + size > bytes.length) throw cutShort();
    boxes.push({ type: bytes.toString('latin1', at + 4, at + 8), body: bytes.subarray(at + start, at + size) });
    at += size;
  }
  return boxes;
}

function bodyOf(boxes: readonly Box[], type: string): Buffer {
  const box = boxes.find((box) => box.type === type);
  if (!box) throw new DamagedImage('its header is not valid');
  return box.body;
}

/** Which properties an item has, counting from 1. The top bit of each number is a flag. */
function propertyNumbers(table: Buffer, item: number): number[] {
  const itemBytes = table[0] === 0 ? 2 : 4;
  const [numberBytes, mask] = table[3] & 1 ? [2, 0x7fff] : [1, 0x7f];
  for (let at = 8; at < table.length;) {
    const length = table.readUInt8(at + itemBytes);
    const first = at + itemBytes + 1;
    if (table.readUIntBE(at, itemBytes) === item) {
      return Array.from({ length }, (_, index) => table.readUIntBE(first + index * numberBytes, numberBytes) & mask);
    }
    at = first + length * numberBytes;
  }
  return [];
}
