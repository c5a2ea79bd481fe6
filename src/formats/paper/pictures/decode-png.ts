// Decodes the PNGs whose data PDF or PostScript cannot take as it is. fast-png 8 would not do: it inflates
// without a bound, and fails on interlaced images of fewer than 8 bits.
import { inflateSync } from 'node:zlib';
import { DamagedImage } from '../../../source/images/header.js';
import { GREY, GREY_ALPHA, INDEXED, RGB, RGB_ALPHA, type Png } from '../../../source/images/png.js';
import type { Samples } from './raster.js';

export interface Pixels {
  /** Grey or RGB. */
  readonly colour: Samples;
  /** Absent if every pixel is opaque. */
  readonly alpha: Samples | undefined;
}

/** The first column and row that a pass fills, and its steps across and down. */
type Pass = readonly [left: number, top: number, across: number, down: number];

const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const CHANNELS: Readonly<Record<number, number>> = {
  [GREY]: 1,
  [RGB]: 3,
  [INDEXED]: 1,
  [GREY_ALPHA]: 2,
  [RGB_ALPHA]: 4,
};
const OPAQUE = 0xff;
/** Some programs leave a little after the last row. */
const SLACK_BYTES = 0x10000;

export function decodePng(png: Png): Pixels {
  const { width, height, depth, colourType } = png;
  const pixelBits = CHANNELS[colourType] * depth;
  const passes = (png.isInterlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = columns > 0 ? Math.ceil((height - top) / down) : 0;
    return { left, top, across, down, columns, rows, rowBytes: Math.ceil((columns * pixelBits) / 8) };
  });
  const data = inflate(
    png,
    passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0),
  );

  const channels = colourType === GREY || colourType === GREY_ALPHA ? 1 : 3;
  const colour = new Uint8Array(width * height * channels);
  const alpha = new Uint8Array(width * height).fill(OPAQUE);
  let at = 0;
  for (const { left, top, across, down, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++) {
      const filter = data[at++];
      const row = data.subarray(at, (at += rowBytes));
      unfilter(filter, row, above, Math.ceil(pixelBits / 8));
      const samples = depth === 8 ? row : unpack(row, depth, columns * CHANNELS[colourType]);
      paintRow(png, samples, colour, alpha, (top + y * down) * width + left, across);
      above = row;
    }
  }
  const isOpaque = Buffer.alloc(alpha.length, OPAQUE).equals(alpha);
  return {
    colour: { width, height, channels, bytes: colour },
    alpha: isOpaque ? undefined : { width, height, channels: 1, bytes: alpha },
  };
}

function inflate({ data }: Png, length: number): Buffer {
  const most = length + SLACK_BYTES;
  try {
    const rows = inflateSync(Buffer.concat(data), { maxOutputLength: most, chunkSize: most });
    if (rows.length >= length) return rows;
  } catch {
    // The message below covers it.
  }
  throw new DamagedImage('its pixels cannot be decompressed');
}

/** Works in place. `step` is the distance to the same byte of the pixel to the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === 1) {
    for (let at = step; at < length; at++) row[at] += row[at - step];
  } else if (filter === 2) {
    for (let at = 0; at < length; at++) row[at] += above[at];
  } else if (filter === 3) {
    for (let at = 0; at < length; at++) row[at] += ((at < step ? 0 : row[at - step]) + above[at]) >> 1;
  } else if (filter === 4) {
    for (let at = 0; at < step; at++) row[at] += above[at];
    for (let at = step; at < length; at++) row[at] += paeth(row[at - step], above[at], above[at - step]);
  } else if (filter !== 0) {
    throw new DamagedImage('a row has an unknown filter');
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

function unpack(row: Uint8Array, depth: number, count: number): Uint16Array {
  const samples = new Uint16Array(count);
  for (let index = 0, bit = 0; index < count; index++, bit += depth) {
    const at = Math.floor(bit / 8);
    samples[index] =
      depth === 16 ? (row[at] << 8) | row[at + 1] : (row[at] >> (8 - depth - (bit % 8))) & ((1 << depth) - 1);
  }
  return samples;
}

function paintRow(
  png: Png,
  samples: ArrayLike<number>,
  colour: Uint8Array,
  alpha: Uint8Array,
  pixel: number,
  across: number,
): void {
  const { colourType, depth, palette, transparency } = png;
  if (colourType === INDEXED && palette) {
    for (let at = 0; at < samples.length; at++, pixel += across) {
      for (let channel = 0; channel < 3; channel++) colour[pixel * 3 + channel] = palette[samples[at] * 3 + channel];
      alpha[pixel] = transparency?.[samples[at]] ?? OPAQUE;
    }
    return;
  }
  const hasAlpha = colourType >= GREY_ALPHA;
  const channels = CHANNELS[colourType] - Number(hasAlpha);
  const clear = !hasAlpha && transparency ? unpack(transparency, 16, channels) : undefined;
  const [factor, shift] = depth === 16 ? [1, 8] : [0xff / ((1 << depth) - 1), 0];
  for (let at = 0; at < samples.length; pixel += across) {
    let isClear = clear !== undefined;
    for (let channel = 0; channel < channels; channel++, at++) {
      colour[pixel * channels + channel] = (samples[at] * factor) >> shift;
      isClear &&= samples[at] === clear?.[channel];
    }
    if (hasAlpha) alpha[pixel] = samples[at++] >> shift;
    else if (isClear) alpha[pixel] = 0;
  }
}
