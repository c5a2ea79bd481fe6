import zlib from 'node:zlib';
import { readOrientation } from './exif.js';
import { cutShort, DamagedImage, type Header } from './header.js';

export const GREY = 0;
export const RGB = 2;
export const INDEXED = 3;
export const GREY_ALPHA = 4;
export const RGB_ALPHA = 6;

const SIGNATURE_BYTES = 8;
const DEPTHS: Readonly<Record<number, readonly number[] | undefined>> = {
  [GREY]: [1, 2, 4, 8, 16],
  [RGB]: [8, 16],
  [INDEXED]: [1, 2, 4, 8],
  [GREY_ALPHA]: [8, 16],
  [RGB_ALPHA]: [8, 16],
};

export interface Png extends Header {
  readonly depth: number;
  readonly colourType: number;
  readonly isInterlaced: boolean;
  readonly palette: Buffer | undefined;
  readonly transparency: Buffer | undefined;
  /** End to end, these are one zlib stream. */
  readonly data: readonly Buffer[];
}

/** Node has had its own since 20.15. Before that, gzip's trailer gives it. */
const crc32 =
  // eslint-disable-next-line n/no-unsupported-features/node-builtins
  (zlib as Partial<typeof zlib>).crc32 ??
  ((bytes: Buffer): number => zlib.gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE());

export function readPng(bytes: Buffer): Png {
  const chunks = new Map<string, Buffer>();
  const data: Buffer[] = [];
  for (let at = SIGNATURE_BYTES, type = ''; type !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at);
    const checksum = bytes.readUInt32BE(end);
    type = bytes.toString('latin1', at + 4, at + 8);
    // Viewers pass over damage to the other chunks, whose names start in lower case.
    if (/^[A-Z]/.test(type) && crc32(bytes.subarray(at + 4, end)) !== checksum) {
      throw new DamagedImage('its checksum is wrong');
    }
    if (type === 'IDAT') data.push(bytes.subarray(at + 8, end));
    else if (data.length === 0) chunks.set(type, bytes.subarray(at + 8, end));
    at = end + 4;
  }
  const [header, palette, exif] = ['IHDR', 'PLTE', 'eXIf'].map((type) => chunks.get(type));
  if (chunks.has('CgBI')) throw new DamagedImage('it is in a form that only iOS reads');
  if (!header || data.length === 0) throw cutShort();
  const [depth, colourType, compression, filter, interlace] = header.subarray(8);
  const lacksPalette = colourType === INDEXED && !(palette?.length && palette.length % 3 === 0);
  if (!DEPTHS[colourType]?.includes(depth) || compression !== 0 || filter !== 0 || interlace > 1 || lacksPalette) {
    throw new DamagedImage('its header is not valid');
  }
  return {
    width: header.readUInt32BE(0),
    height: header.readUInt32BE(4),
    orientation: exif && readOrientation(exif),
    depth,
    colourType,
    isInterlaced: interlace === 1,
    palette,
    transparency: chunks.get('tRNS'),
    data,
  };
}
