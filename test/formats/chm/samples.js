// Data that is awkward for a compressor.
import { createHash } from 'node:crypto';
import fc from 'fast-check';

export const noise = (size, seed = 0) => createHash('shake256', { outputLength: size }).update(`${seed}`).digest();

const KINDS = {
  incompressible: noise,
  zeros: (size) => Buffer.alloc(size),
  periodic: (size, seed) => Buffer.alloc(size, noise(1 + (seed % 700), seed)),
  'few letters': (size, seed) => noise(size, seed).map((byte) => byte % 3),
  /** Each byte value is half as common as the one before, and noise keeps matches away: the tree gets too deep. */
  skewed: (size, seed) => {
    const bytes = noise(size, seed);
    for (let at = 0; at < size; at += 2) bytes[at] = 0x80 + Math.clz32(at & -at);
    return bytes.map((byte, at) => (at % 2 === 1 ? byte & 0x7f : byte));
  },
  /** Repeats itself from as far back as the window allows, or just further. */
  distant: (size, seed) => Buffer.alloc(size, noise(0x10000 - 1 - (seed % 8), seed)),
};

const BOUNDARIES = [0x8000, 0x10000, 0x18000];
const SIZES = [0, 1, 2, 257, 258, 259, ...BOUNDARIES.flatMap((size) => [size - 2, size - 1, size, size + 1])];

/** `[name, bytes]` for each kind of data, in sizes around the ends of frames and windows. */
export const BOUNDARY_SAMPLES = Object.entries(KINDS).flatMap(([kind, make]) =>
  SIZES.map((size, seed) => [`${kind}, ${size} bytes`, make(size, seed)]),
);

/** Some stretches of different kinds. */
export const mixedParts = fc
  .array(fc.tuple(fc.constantFrom(...Object.keys(KINDS)), fc.nat(40_000), fc.nat(999)), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.map(([kind, size, seed]) => KINDS[kind](size, seed)));
