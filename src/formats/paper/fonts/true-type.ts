// Writes a TrueType font from outlines. WOFF2 stores glyphs in a form of its own, from which fontkit makes no subset.
import type { PathCommand } from 'fontkit/core';

interface DrawnGlyph {
  readonly advance: number;
  readonly commands: readonly PathCommand[];
}

interface FontMeasures {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly box: readonly number[];
}

interface Point {
  readonly x: number;
  readonly y: number;
  readonly isOnCurve: boolean;
}

const VERSION_1 = [1, 0];
const HEAD_MAGIC = [0x5f0f, 0x3cf5];
const LONG_OFFSETS = 1;

const zeros = (count: number): number[] => new Array<number>(count).fill(0);
const long = (value: number): number[] => [value >>> 16, value & 0xffff];
const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), values[0] ?? 0);

/** Has the tables that PDF asks for, and no hints. The glyphs are numbered as they are given. */
export function writeTrueType(glyphs: readonly DrawnGlyph[], measures: FontMeasures): Uint8Array {
  const { unitsPerEm, ascent, descent, box } = measures;
  const outlines = glyphs.map(({ commands }) => contoursOf(commands));
  const shapes = outlines.map(encodeGlyph);
  let offset = 0;
  const offsets = [0, ...shapes.map(({ length }) => (offset += length))];
  const widest = most(glyphs.map(({ advance }) => advance));
  const mostPoints = most(outlines.map((contours) => contours.flat().length));
  const mostContours = most(outlines.map(({ length }) => length));
  const bearingOf = (id: number): number => least(outlines[id].flat().map(({ x }) => x));
  return container({
    glyf: Buffer.concat(shapes),
    head: words([
      ...VERSION_1,
      ...zeros(4),
      ...HEAD_MAGIC,
      0,
      unitsPerEm,
      ...zeros(8),
      ...box,
      0,
      8,
      2,
      LONG_OFFSETS,
      0,
    ]),
    hhea: words([...VERSION_1, ascent, descent, 0, widest, box[0], 0, box[2], 1, ...zeros(7), glyphs.length]),
    hmtx: words(glyphs.flatMap(({ advance }, id) => [advance, bearingOf(id)])),
    loca: words(offsets.flatMap(long)),
    maxp: words([...VERSION_1, glyphs.length, mostPoints, mostContours, 0, 0, 1, ...zeros(8)]),
  });
}

function contoursOf(commands: readonly PathCommand[]): Point[][] {
  const contours: Point[][] = [];
  for (const { command, args } of commands) {
    if (command === 'moveTo') contours.push([]);
    for (let at = 0; at < args.length; at += 2) {
      contours.at(-1)?.push({ x: args[at], y: args[at + 1], isOnCurve: at === args.length - 2 });
    }
  }
  return contours.map((points) =>
    points
      .filter((point, at) => !isImplied(point, points[at - 1], points[at + 1]))
      .map(({ x, y, isOnCurve }) => ({ x: Math.round(x), y: Math.round(y), isOnCurve })),
  );
}

/** The format puts a point midway between two control points, where a whole number may not reach. */
function isImplied({ x, y, isOnCurve }: Point, before: Point | undefined, after: Point | undefined): boolean {
  if (!isOnCurve || before?.isOnCurve !== false || after?.isOnCurve !== false) return false;
  return 2 * x === before.x + after.x && 2 * y === before.y + after.y;
}

function encodeGlyph(contours: readonly Point[][]): Buffer {
  if (contours.length === 0) return Buffer.alloc(0);
  const points = contours.flat();
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const steps = (values: number[]): Buffer => words(values.map((value, at) => value - (values[at - 1] ?? 0)));
  let last = -1;
  const ends = contours.map(({ length }) => (last += length));
  return padded(
    Buffer.concat([
      words([contours.length, least(xs), least(ys), most(xs), most(ys), ...ends, 0]),
      Buffer.from(points.map(({ isOnCurve }) => Number(isOnCurve))),
      steps(xs),
      steps(ys),
    ]),
  );
}

/** @param tables In the order of their tags. */
function container(tables: Readonly<Record<string, Buffer>>): Buffer {
  const entries = Object.entries(tables);
  const power = Math.floor(Math.log2(entries.length));
  const header = words([...VERSION_1, entries.length, 16 << power, power, 16 * entries.length - (16 << power)]);
  const bodies = entries.map(([, table]) => padded(table));
  let offset = header.length + 16 * entries.length;
  const records = entries.flatMap(([tag, { length }], index) => {
    const record = words([checksum(bodies[index]), offset, length].flatMap(long));
    offset += bodies[index].length;
    return [Buffer.from(tag), record];
  });
  return Buffer.concat([header, ...records, ...bodies]);
}

function checksum(table: Buffer): number {
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) sum = (sum + table.readUInt32BE(at)) >>> 0;
  return sum;
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], (bytes.length + 3) & ~3);
}

/** Numbers of 16 bits, signed or not. */
function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length);
  values.forEach((value, index) => bytes.writeUInt16BE(value & 0xffff, 2 * index));
  return bytes;
}
