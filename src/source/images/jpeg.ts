import { readOrientation } from './exif.js';
import { cutShort, DamagedImage, hasText, type Header } from './header.js';

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);
const EXIF = 0xe1;
const ADOBE = 0xee;
/** The markers from 0xc0 to 0xcf start a frame, but for these. */
const TABLES = [0xc4, 0xc8, 0xcc];

export interface Jpeg extends Header {
  /** The number of its start-of-frame marker: 0 is baseline, 1 extended and 2 progressive. Few readers take others. */
  readonly process: number;
  readonly depth: number;
  readonly components: number;
  /** Adobe's programs store CMYK inverted, and mark their files. */
  readonly isAdobe: boolean;
}

export function readJpeg(bytes: Buffer): Jpeg {
  let frame: Omit<Jpeg, 'isAdobe'> | undefined;
  let orientation: number | undefined;
  let isAdobe = false;
  let at = 2;
  for (let marker = 0; marker !== START_OF_SCAN;) {
    // Decoders pass over padding between segments.
    while (bytes.readUInt8(at) !== 0xff || bytes[at + 1] === 0xff || bytes[at + 1] === 0) at++;
    marker = bytes[at + 1];
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    const body = bytes.subarray(at + 4, end);
    if (marker === EXIF && hasText(body, 0, 'Exif\0')) orientation ??= readOrientation(body.subarray(6));
    else if (marker === ADOBE) isAdobe ||= hasText(body, 0, 'Adobe');
    else if (marker >> 4 === 0xc && !TABLES.includes(marker)) {
      const [height, width] = [body.readUInt16BE(1), body.readUInt16BE(3)];
      frame ??= { process: marker & 0xf, depth: body[0], width, height, components: body.readUInt8(5) };
    }
    at = end;
  }
  if (!frame || ![1, 3, 4].includes(frame.components)) throw new DamagedImage('its header is not valid');
  // Compressed data never holds these two bytes.
  if (!bytes.includes(END_OF_IMAGE, at)) throw cutShort();
  return { ...frame, orientation, isAdobe };
}
