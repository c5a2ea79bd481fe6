// Pictures as image objects.
import type { Report } from '../../../diagnostics/problem.js';
import type { Png } from '../../../source/images/png.js';
import type { Frame, Picture } from '../layout/frame.js';
import { decodePng } from '../pictures/decode-png.js';
import { colourSpace, compressed, decodeArray, filterParameters, pngRaster, type Raster } from '../pictures/raster.js';
import { encodePictures, matrixOf } from '../pictures/uses.js';
import type { PdfFile, Reference } from './file.js';

export interface PdfPictures {
  /** An entry for the pages' resources. */
  readonly resources: string;
  operators(picture: Picture, x: number, y: number): string;
}

export async function addPictures(file: PdfFile, pages: readonly Frame[], report: Report): Promise<PdfPictures> {
  const uses = await encodePictures(pages, encode, report);
  const names = [...uses.values()].map(({ number, encoded: [colour, alpha] }) => {
    const mask = alpha ? `/SMask ${addRaster(file, alpha)}` : '';
    return `/P${number} ${addRaster(file, colour, mask)}`;
  });
  return {
    resources: `/XObject<<${names.join('')}>>`,
    operators: (picture, x, y) => `q ${matrixOf(picture, x, y)} cm /P${uses.get(picture.source)?.number} Do Q\n`,
  };
}

async function encode(image: Raster | Png): Promise<[colour: Raster, alpha?: Raster]> {
  if ('filter' in image) return [image];
  const whole = pngRaster(image, 16);
  if (whole) return [whole];
  const { colour, alpha } = decodePng(image);
  return Promise.all([compressed(colour), alpha && compressed(alpha)]);
}

function addRaster(file: PdfFile, raster: Raster, mask = ''): Reference {
  const { width, height, depth, filter, data } = raster;
  const samples = `/ColorSpace${colourSpace(raster)}/BitsPerComponent ${depth}/Decode${decodeArray(raster)}`;
  const entries = `/Type/XObject/Subtype/Image/Width ${width}/Height ${height}${samples}${mask}`;
  return file.addEncodedStream(data, `${entries}/DecodeParms${filterParameters(raster)}`, filter);
}
