// Pictures for tests. Each is 48 by 32 pixels, in quarters: red and green above, blue and black below.
import fs from 'node:fs';
import zlib from 'node:zlib';

export const QUARTERS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];

export const imageFixture = (name) => fs.readFileSync(new URL(`../../fixtures/images/${name}`, import.meta.url));

export const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 32"><path d="M0 0h24v16H0z" fill="#f00"/>
<path d="M24 0h24v16H24z" fill="#0f0"/><path d="M0 16h24v16H0z" fill="#00f"/><path d="M24 16h24v16H24z"/></svg>`;

export function pngChunk(type, ...parts) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...parts, Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(zlib.crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer).swap16();

/** The first column and row of each of Adam7's passes, and its steps. */
const PASSES = ['0088', '4088', '0448', '2044', '0224', '1022', '0112'].map((pass) => [...pass].map(Number));

/**
 * A PNG of any kind. In grey, the quarters are black and white above, white and black below. With `isClear`, the last
 * quarter is transparent, as is all that has its colour if there is no alpha channel.
 */
export function png({ colourType = 2, depth = 8, isInterlaced, isClear, width = 48, height = 32, chunks = [] } = {}) {
  const full = 2 ** depth - 1;
  const samplesOf = (quarter) => [
    ...(colourType === 3 ? [depth === 1 ? [1, 0, 0, 1][quarter] : quarter] : []),
    ...(colourType % 4 === 0 ? [[0, full, full, 0][quarter]] : []),
    ...(colourType % 4 === 2 ? QUARTERS[quarter].map((value) => value && full) : []),
    ...(colourType >= 4 ? [isClear && quarter === 3 ? 0 : full] : []),
  ];
  const bitsOf = [0, 1, 2, 3].map((quarter) =>
    samplesOf(quarter)
      .map((sample) => sample.toString(2).padStart(depth, '0'))
      .join(''),
  );
  const rows = [];
  for (const [left, top, across, down] of isInterlaced ? PASSES : [[0, 0, 1, 1]]) {
    for (let y = top; y < height && left < width; y += down) {
      let bits = '';
      for (let x = left; x < width; x += across) bits += bitsOf[(y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)];
      const row = bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
      const step = Math.ceil(bitsOf[0].length / 8);
      // Every other row holds differences, so that a reader must undo filters.
      rows.push(Buffer.from(y % 2 ? [1, ...row.map((byte, at) => byte - (row[at - step] ?? 0))] : [0, ...row]));
    }
  }
  const data = zlib.deflateSync(Buffer.concat(rows));
  const palette = depth === 1 ? [QUARTERS[1], QUARTERS[3]] : QUARTERS;
  const clear = { 0: words(0), 2: words(0, 0, 0), 3: Buffer.from([...palette.slice(1).fill(255), 0]) }[colourType];
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', words(0, width, 0, height), Buffer.of(depth, colourType, 0, 0, isInterlaced ? 1 : 0)),
    ...(colourType === 3 ? [pngChunk('PLTE', Buffer.from(palette.flat()))] : []),
    ...(isClear && clear ? [pngChunk('tRNS', clear)] : []),
    ...chunks,
    pngChunk('IDAT', data.subarray(0, 10)),
    pngChunk('IDAT', data.subarray(10)),
    pngChunk('IEND'),
  ]);
}

/** EXIF data that holds only an orientation. */
export const exif = (orientation) => words(0x4d4d, 42, 0, 8, 1, 0x112, 3, 0, 1, orientation, 0, 0, 0);

export function turnedJpeg(orientation) {
  const [jpeg, data] = [imageFixture('baseline.jpg'), exif(orientation)];
  const segment = [words(0xffe1, data.length + 8), Buffer.from('Exif\0\0'), data];
  return Buffer.concat([jpeg.subarray(0, 2), ...segment, jpeg.subarray(2)]);
}
