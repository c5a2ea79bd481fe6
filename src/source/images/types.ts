// Tells an image's type from its contents, whatever its name says.
import { isAvif, readAvif } from './avif.js';
import { readGif } from './gif.js';
import { cutShort, DamagedImage, hasText, type Header } from './header.js';
import { readJpeg } from './jpeg.js';
import { readPng } from './png.js';
import { isSvg, readSvg } from './svg.js';
import { readWebp } from './webp.js';

export interface ImageType {
  readonly name: string;
  readonly extension: string;
  readonly mediaType: string;
  matches(bytes: Buffer): boolean;
  read(bytes: Buffer): Header;
}

const startsWith = (text: string) => (bytes: Buffer) => hasText(bytes, 0, text);
const isWebp = (bytes: Buffer): boolean => hasText(bytes, 0, 'RIFF') && hasText(bytes, 8, 'WEBP');

export const IMAGE_TYPES: readonly ImageType[] = [
  { name: 'PNG', extension: 'png', mediaType: 'image/png', matches: startsWith('\x89PNG\r\n\x1a\n'), read: readPng },
  { name: 'JPEG', extension: 'jpg', mediaType: 'image/jpeg', matches: startsWith('\xff\xd8\xff'), read: readJpeg },
  { name: 'GIF', extension: 'gif', mediaType: 'image/gif', matches: startsWith('GIF8'), read: readGif },
  { name: 'WebP', extension: 'webp', mediaType: 'image/webp', matches: isWebp, read: readWebp },
  { name: 'AVIF', extension: 'avif', mediaType: 'image/avif', matches: isAvif, read: readAvif },
  { name: 'SVG', extension: 'svg', mediaType: 'image/svg+xml', matches: isSvg, read: readSvg },
];

/** Throws `DamagedImage`. */
export function readHeader(type: ImageType, bytes: Buffer): Header {
  try {
    const header = type.read(bytes);
    if (header.width > 0 && header.height > 0) return header;
    throw new DamagedImage('it has no pixels');
  } catch (error) {
    // The readers leave it to `Buffer` to notice the end of the file.
    throw /^ERR_(?:OUT_OF_RANGE|BUFFER_OUT_OF_BOUNDS)$/.test((error as { code?: string }).code ?? '')
      ? cutShort()
      : error;
  }
}
