// An image's samples, in the compressed forms that both PDF and PostScript read.
import { GREY, RGB, INDEXED, type Png } from '../../../source/images/png.js';
import type { Jpeg } from '../../../source/images/jpeg.js';
import { compress } from '../pdf/compress.js';

export interface Raster {
  readonly width: number;
  readonly height: number;
  /** Bits in a sample. */
  readonly depth: number;
  /** Samples in a pixel. */
  readonly channels: number;
  readonly palette?: Buffer;
  readonly isInverted?: boolean;
  /** With Flate, each row starts with one of PNG's filters. */
  readonly filter: 'DCTDecode' | 'FlateDecode';
  readonly data: Uint8Array;
}

/** Samples of 8 bits, row by row. */
export interface Samples {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly bytes: Uint8Array;
}

const UP_FILTER = 2;

export function jpegRaster({ width, height, depth, components, isAdobe }: Jpeg, data: Uint8Array): Raster {
  return {
    width,
    height,
    depth,
    channels: components,
    isInverted: isAdobe && components === 4,
    filter: 'DCTDecode',
    data,
  };
}

/** A PNG's own data, if it can be used as it is. */
export function pngRaster(png: Png, greatestDepth: number): Raster | undefined {
  const { width, height, depth, colourType } = png;
  const isOpaque = [GREY, RGB, INDEXED].includes(colourType) && !png.transparency;
  if (!isOpaque || png.isInterlaced || depth > greatestDepth) return undefined;
  const palette = colourType === INDEXED ? png.palette?.subarray(0, 3 << depth) : undefined;
  const channels = colourType === RGB ? 3 : 1;
  return { width, height, depth, channels, palette, filter: 'FlateDecode', data: Buffer.concat(png.data) };
}

export async function compressed({ width, height, channels, bytes }: Samples): Promise<Raster> {
  const step = width * channels;
  const rows = new Uint8Array(bytes.length + height);
  rows.set(bytes.subarray(0, step), 1);
  for (let from = step, to = step + 1; from < bytes.length;) {
    rows[to++] = UP_FILTER;
    for (const end = from + step; from < end; from++) rows[to++] = bytes[from] - bytes[from - step];
  }
  // A copy, since the result may be a small part of a large buffer.
  return { width, height, depth: 8, channels, filter: 'FlateDecode', data: Buffer.from(await compress(rows)) };
}

export function colourSpace({ palette, channels }: Pick<Raster, 'palette' | 'channels'>): string {
  if (!palette) return channels === 1 ? '/DeviceGray' : channels === 3 ? '/DeviceRGB' : '/DeviceCMYK';
  return `[/Indexed/DeviceRGB ${palette.length / 3 - 1}<${palette.toString('hex').replace(/.{1,96}/g, '\n$&')}>]`;
}

export function decodeArray({ palette, depth, channels, isInverted }: Raster): string {
  const range = palette ? `0 ${2 ** depth - 1}` : isInverted ? '1 0' : '0 1';
  return `[${new Array(channels).fill(range).join(' ')}]`;
}

export function filterParameters({ filter, width, depth, channels }: Raster): string {
  return filter === 'DCTDecode'
    ? '<<>>'
    : `<</Predictor 15/Columns ${width}/Colors ${channels}/BitsPerComponent ${depth}>>`;
}
