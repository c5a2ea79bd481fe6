// Pictures, in language level 3. One that is drawn once lies in its page, so a printer need not keep it.
import type { Report } from '../../../diagnostics/problem.js';
import type { Png } from '../../../source/images/png.js';
import type { Frame, Picture } from '../layout/frame.js';
import type { OperandWriter } from '../operand-writer.js';
import { decodePng } from '../pictures/decode-png.js';
import {
  colourSpace,
  compressed,
  decodeArray,
  filterParameters,
  pngRaster,
  type Raster,
  type Samples,
} from '../pictures/raster.js';
import { encodePictures, matrixOf } from '../pictures/uses.js';

export interface PostScriptPictures {
  /** Defines those that are drawn more than once. */
  writeSetup(out: OperandWriter): void;
  draw(out: OperandWriter, picture: Picture, x: number, y: number): void;
}

/** If it is masked, each pixel starts with a sample that says whether to paint it. */
type MaskedRaster = Raster & { readonly isMasked?: boolean };

const DATA = 'currentfile /ASCII85Decode filter';
const BYTES_IN_A_LINE = 96;

export async function preparePictures(
  pages: readonly Frame[],
  report: Report,
): Promise<PostScriptPictures | undefined> {
  const uses = await encodePictures(pages, encode, report);
  if (uses.size === 0) return undefined;
  return {
    writeSetup(out) {
      for (const { number, count, encoded } of uses.values()) {
        if (count === 1) continue;
        writeAscii85(out.latin1(`/D${number} ${DATA} /ReusableStreamDecode filter\n`), encoded.data);
        out.latin1(`def\n/P${number} { D${number} dup 0 setfileposition\n${painting(encoded)} } def\n`);
      }
    },
    draw(out, picture, x, y) {
      const use = uses.get(picture.source);
      if (!use) return;
      out.latin1(`gsave [${matrixOf(picture, x, y)}] concat `);
      if (use.count > 1) out.latin1(`P${use.number} `);
      else writeAscii85(out.latin1(`{ ${DATA} dup\n${painting(use.encoded)} flushfile } exec\n`), use.encoded.data);
      out.latin1('grestore\n');
    },
  };
}

async function encode(image: Raster | Png): Promise<MaskedRaster> {
  if ('filter' in image) return image;
  const whole = pngRaster(image, 8);
  if (whole) return whole;
  const { colour, alpha } = decodePng(image);
  return alpha ? { ...(await compressed(masked(colour, alpha.bytes))), isMasked: true } : compressed(colour);
}

/** PostScript paints a pixel or does not, so one that is partly clear is blended with white. */
function masked(colour: Samples, alpha: Uint8Array): Samples {
  const bytes = new Uint8Array(colour.bytes.length + alpha.length);
  for (let pixel = 0, from = 0, to = 0; pixel < alpha.length; pixel++) {
    bytes[to++] = alpha[pixel] === 0 ? 0 : 0xff;
    for (const end = from + colour.channels; from < end; from++) {
      bytes[to++] = 0xff - Math.round(((0xff - colour.bytes[from]) * alpha[pixel]) / 0xff);
    }
  }
  return { ...colour, channels: colour.channels + 1, bytes };
}

/** Code that takes a file of the raster's data, and paints it on the unit square. */
function painting(raster: MaskedRaster): string {
  const { width, height, depth, filter, isMasked } = raster;
  const colour = isMasked ? { ...raster, channels: raster.channels - 1 } : raster;
  const grid = `/ImageType 1/Width ${width}/Height ${height}/BitsPerComponent ${depth}/ImageMatrix[${width} 0 0 -${height} 0 ${height}]`;
  const samples = `<<${grid}/Decode${decodeArray(colour)}/DataSource samples>>`;
  const image = isMasked
    ? `<</ImageType 3/InterleaveType 1/MaskDict<<${grid}/Decode[1 0]>>\n/DataDict${samples}>>`
    : samples;
  return `${filterParameters(raster)}/${filter} filter /samples exch def ${colourSpace(colour)} setcolorspace\n${image} image`;
}

/** Each line starts with a space, so that none can pass for a comment. */
function writeAscii85(out: OperandWriter, data: Uint8Array): void {
  const text = new Uint8Array(Math.ceil(data.length / BYTES_IN_A_LINE) * (2 + (BYTES_IN_A_LINE / 4) * 5));
  let to = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (at % BYTES_IN_A_LINE === 0) {
      if (at > 0) text[to++] = 0x0a;
      text[to++] = 0x20;
    }
    let value = ((data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3]) >>> 0;
    for (let digit = 4; digit >= 0; digit--) {
      const rest = Math.floor(value / 85);
      text[to + digit] = 0x21 + value - rest * 85;
      value = rest;
    }
    to += 1 + Math.min(4, data.length - at);
  }
  out.bytes(text.subarray(0, to)).latin1('~>\n');
}
