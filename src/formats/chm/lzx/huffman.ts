import { findLastIndex } from '../../../runtime/arrays.js';
import type { BitWriter } from './bit-writer.js';

/** A weight and a symbol share one number, so that a typed array can sort them. */
const SYMBOL_BITS = 10;

/** A canonical Huffman code. Count the symbols, build the code, then write them. */
export class HuffmanCode {
  readonly counts: Uint32Array;
  /** In bits, or 0 for a symbol that is not used. */
  readonly lengths: Uint8Array;
  private readonly codes: Uint16Array;

  constructor(
    symbols: number,
    private readonly longest: number,
  ) {
    this.counts = new Uint32Array(symbols);
    this.lengths = new Uint8Array(symbols);
    this.codes = new Uint16Array(symbols);
  }

  /** Builds the code from `counts`, and clears them. */
  build(): void {
    const { counts, lengths } = this;
    // Decoders want a complete tree, which has at least two leaves.
    for (let symbol = 0; !hasTwoUsed(counts); symbol++) counts[symbol] ||= 1;
    // Halving the counts evens them out, and so flattens a tree that is too deep.
    while (assignLengths(counts, lengths) > this.longest) counts.set(counts.map((count) => (count + 1) >> 1));
    counts.fill(0);

    const nextCodes = new Uint32Array(this.longest + 2);
    for (const length of lengths) if (length > 0) nextCodes[length + 1]++;
    for (let length = 2; length <= this.longest; length++) {
      nextCodes[length] = (nextCodes[length - 1] + nextCodes[length]) << 1;
    }
    for (let symbol = 0; symbol < lengths.length; symbol++) this.codes[symbol] = nextCodes[lengths[symbol]]++;
  }

  write(bits: BitWriter, symbol: number): void {
    bits.write(this.codes[symbol], this.lengths[symbol]);
  }
}

function hasTwoUsed(counts: Uint32Array): boolean {
  return counts.findIndex(Boolean) !== findLastIndex(counts, Boolean);
}

function sortedLeaves(counts: Uint32Array): Uint32Array {
  const leaves = new Uint32Array(counts.length);
  let used = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    if (counts[symbol] > 0) leaves[used++] = (counts[symbol] << SYMBOL_BITS) | symbol;
  }
  return leaves.subarray(0, used).sort();
}

/** Sets the length of each symbol's code, and returns the greatest. */
function assignLengths(counts: Uint32Array, lengths: Uint8Array): number {
  const leaves = sortedLeaves(counts);
  // The leaves come first, then the branches as they are made. Each part is in rising order of weight.
  const root = 2 * leaves.length - 2;
  const weights = new Uint32Array(root + 1);
  const parents = new Uint16Array(root + 1);
  for (let leaf = 0; leaf < leaves.length; leaf++) weights[leaf] = leaves[leaf] >>> SYMBOL_BITS;
  let nextLeaf = 0;
  let nextBranch = leaves.length;
  for (let branch = leaves.length; branch <= root; branch++) {
    for (let side = 0; side < 2; side++) {
      const takesLeaf = nextLeaf < leaves.length && (nextBranch === branch || weights[nextLeaf] <= weights[nextBranch]);
      const child = takesLeaf ? nextLeaf++ : nextBranch++;
      weights[branch] += weights[child];
      parents[child] = branch;
    }
  }

  const depths = new Uint8Array(root + 1);
  for (let node = root - 1; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  lengths.fill(0);
  for (let leaf = 0; leaf < leaves.length; leaf++) lengths[leaves[leaf] & ((1 << SYMBOL_BITS) - 1)] = depths[leaf];
  return depths[0];
}
