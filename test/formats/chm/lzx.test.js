import test from 'ava';
import fc from 'fast-check';
import { decompress } from './decompress.js';
import { BOUNDARY_SAMPLES, mixedParts, noise } from './samples.js';
import { importSource } from '../../support/source.js';

const { compress } = await importSource('src/formats/chm/lzx/compress.ts');
const { HuffmanCode } = await importSource('src/formats/chm/lzx/huffman.ts');

function survives(parts) {
  const { bytes, frameOffsets } = compress(parts);
  const frames = frameOffsets.map((offset, frame) => bytes.subarray(offset, frameOffsets[frame + 1]));
  const original = Buffer.concat(parts);
  return decompress(frames).equals(Buffer.concat([original], Math.ceil(original.length / 0x8000) * 0x8000));
}

test('data survives in sizes around the ends of frames and windows', (t) => {
  for (const [name, bytes] of BOUNDARY_SAMPLES) t.true(survives([bytes]), name);
});

test('mixed data survives', (t) => {
  t.notThrows(() => fc.assert(fc.property(mixedParts, survives), { seed: 1, numRuns: 30 }));
});

test('repetition shrinks, and noise hardly grows', (t) => {
  t.true(compress([Buffer.alloc(1_000_000, 'all work and no play ')]).bytes.length < 5000);
  t.true(compress([noise(0x20000)]).bytes.length < 0x20000 * 1.01);
});

test('no code is longer than the limit, and the tree stays complete', (t) => {
  const code = new HuffmanCode(21, 16);
  code.counts.set([1, 1]);
  for (let symbol = 2; symbol < 21; symbol++) code.counts[symbol] = code.counts[symbol - 1] + code.counts[symbol - 2];
  code.build();
  t.true(Math.max(...code.lengths) <= 16);
  t.is(
    code.lengths.reduce((sum, length) => sum + 2 ** -length, 0),
    1,
  );
});
