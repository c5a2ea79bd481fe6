// Which images print can draw, and where their pixels come from. Nothing is decoded until a writer asks.
import type { ImageFile } from '../../../document/model.js';
import { readJpeg } from '../../../source/images/jpeg.js';
import { readPng } from '../../../source/images/png.js';
import { IMAGE_TYPES } from '../../../source/images/types.js';
import type { FontFile } from '../../format.js';
import type { PictureSource, Refusal } from './model.js';
import { jpegRaster } from './raster.js';

const PROGRESSIVE = 2;

export async function sourceOf(file: ImageFile, fonts: readonly FontFile[]): Promise<PictureSource | Refusal> {
  const bytes = Buffer.from(file.contents.buffer, file.contents.byteOffset, file.contents.length);
  const type = IMAGE_TYPES.find(({ mediaType }) => mediaType === file.mediaType)?.name;
  if (type === 'PNG') {
    const png = readPng(bytes);
    return { orientation: png.orientation, read: () => png };
  }
  if (type === 'JPEG') {
    const jpeg = readJpeg(bytes);
    if (jpeg.process <= PROGRESSIVE && jpeg.depth === 8)
      return { orientation: jpeg.orientation, read: () => jpegRaster(jpeg, bytes) };
    return { reason: 'it is a rare kind of JPEG', help: 'save it as an ordinary JPEG of 8 bits, or as PNG' };
  }
  if (type !== 'SVG') return { reason: `PDF and PostScript have no ${type}`, help: 'save it as PNG or JPEG' };
  const draw = await (await import('./svg.js')).svgDrawer(file, bytes, fonts);
  return 'reason' in draw ? draw : { read: (width) => readPng(draw(width)) };
}
