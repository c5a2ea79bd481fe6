// A manual of made-up screenshots: flat panels with rows of specks, which compress about as text does.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { pngChunk } from '../test/support/images.js';
import { emptyFolder } from './measure.js';

const [WIDTH, HEIGHT] = [1280, 800];
const IN_A_CHAPTER = 10;

function screenshot(channels) {
  const rowBytes = 1 + WIDTH * channels;
  const rows = Buffer.alloc(rowBytes * HEIGHT, 0xff);
  for (let y = 0, seed = 1; y < HEIGHT; y++) {
    rows[y * rowBytes] = 0;
    for (let x = 200; x < 900 && y % 24 < 10; x++) {
      seed = (seed * 48271) % 0x7fffffff;
      const at = y * rowBytes + 1 + x * channels;
      if (seed % 3 === 0) rows.fill(seed & 0xf0, at, at + 3);
    }
    if (channels === 4) rows[y * rowBytes + 4] = 0;
  }
  const header = Buffer.of(
    0,
    0,
    WIDTH >> 8,
    WIDTH & 0xff,
    0,
    0,
    HEIGHT >> 8,
    HEIGHT & 0xff,
    8,
    channels === 4 ? 6 : 2,
    0,
    0,
    0,
  );
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([signature, pngChunk('IHDR', header), pngChunk('IDAT', zlib.deflateSync(rows))]);
}

/** Gives the manual's source and its images. Those differ only in a comment, which is enough to keep them apart. */
export function screenshotManual(count, folder, { isTransparent = false } = {}) {
  emptyFolder(folder);
  const start = screenshot(isTransparent ? 4 : 3);
  const images = Array.from({ length: count }, (_, number) => path.join(folder, `${number}.png`));
  const paragraphs = images.flatMap((file, number) => {
    const comment = pngChunk('tEXt', Buffer.from(`Comment\0${number}`));
    fs.writeFileSync(file, Buffer.concat([start, comment, pngChunk('IEND')]));
    const heading = number % IN_A_CHAPTER === 0 ? [`\\C{c${number}} Panels from ${number}`] : [];
    return [...heading, `\\caption{p${number}} Panel ${number}`, `\\image{${number}.png}{A panel}`];
  });
  const source = path.join(folder, 'manual.but');
  fs.writeFileSync(source, paragraphs.join('\n\n'));
  return { source, images, dataStart: start.indexOf('IDAT') + 4 };
}
