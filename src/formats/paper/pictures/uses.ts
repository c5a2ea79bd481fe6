// What the writers have in common: each picture is encoded once, however often it is drawn.
import type { Report } from '../../../diagnostics/problem.js';
import { DamagedImage } from '../../../source/images/header.js';
import type { Png } from '../../../source/images/png.js';
import { visitLeaves, type Frame, type Picture } from '../layout/frame.js';
import { points } from '../syntax.js';
import type { Raster } from './raster.js';
import type { PictureSource } from './model.js';

interface PictureUse<Encoded> {
  /** Counts from 0. */
  readonly number: number;
  readonly count: number;
  readonly encoded: Encoded;
}

/** As many as Node has threads to compress them. More would only hold more pixels in memory. */
const AT_ONCE = 4;

/** For each of EXIF's orientations, the matrix that sets the unit square upright. */
const TURNS = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
];

/** In the order of their first use. One that proves to be damaged is reported, and left out. */
export async function encodePictures<Encoded>(
  pages: readonly Frame[],
  encode: (image: Raster | Png) => Promise<Encoded>,
  report: Report,
): Promise<Map<PictureSource, PictureUse<Encoded>>> {
  const leaves = new Map<PictureSource, Picture[]>();
  for (const page of pages) {
    visitLeaves(page, (leaf) => {
      if (leaf.kind === 'picture' && !leaves.get(leaf.source)?.push(leaf)) leaves.set(leaf.source, [leaf]);
    });
  }
  const all = [...leaves];
  const uses: [PictureSource, PictureUse<Encoded>][] = [];
  const queue = all.entries();
  async function work(): Promise<void> {
    for (const [number, [source, drawn]] of queue) {
      try {
        const encoded = await encode(source.read(drawn.reduce((most, { width }) => Math.max(most, width), 0)));
        uses.push([source, { number, count: drawn.length, encoded }]);
      } catch (error) {
        if (!(error instanceof DamagedImage)) throw error;
        const { source: subject, position } = drawn[0].image;
        const help = 'save it again, or restore it from a good copy';
        report({
          severity: 'error',
          code: 'bad-image',
          message: `\`${subject}\` is damaged: ${error.message}`,
          position,
          subject,
          help,
        });
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return new Map(uses.sort(([, a], [, b]) => a.number - b.number));
}

/** Takes the unit square to a picture whose top left corner is at `x` and `y`. */
export function matrixOf({ width, height, source }: Picture, x: number, y: number): string {
  const origin = [0, 0, 0, 0, x, y - height];
  return TURNS[(source.orientation ?? 1) - 1]
    .map((value, at) => points(origin[at] + value * (at % 2 ? height : width)))
    .join(' ');
}
