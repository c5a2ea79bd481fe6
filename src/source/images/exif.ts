import { hasText } from './header.js';

const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;

/** Viewers show a picture upright if its EXIF data is broken, so that is no error. */
export function readOrientation(tiff: Buffer): number {
  const isLittle = hasText(tiff, 0, 'II');
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : isLittle ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const directory = read(4, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + index * ENTRY_BYTES;
    const value = read(entry + 8, 2);
    if (read(entry, 2) === ORIENTATION_TAG && value >= 1 && value <= 8) return value;
  }
  return 1;
}
