// Writes verbatim blocks: Huffman trees, then the literals and matches of one or two frames.
import { BitWriter } from './bit-writer.js';
import {
  footerBitsOf,
  FRAME_SIZE,
  LENGTH_HEADERS,
  LENGTH_SYMBOLS,
  LITERALS,
  LONGEST_CODE,
  MAIN_SYMBOLS,
  SHORTEST_MATCH,
  slotOf,
} from './format.js';
import { HuffmanCode } from './huffman.js';

const VERBATIM_BLOCK = 1;
const BLOCK_TYPE_BITS = 3;
const LONG_MATCH = LENGTH_HEADERS - 1;

/** The most that a frame may grow. Nine bits for each symbol of its block come to less. */
const MOST_GROWTH = 6144;
/** A frame with fewer symbols is not worth trees of its own, and shares a block with the next. */
const FEW_SYMBOLS = 1024;
const MOST_SYMBOLS = FRAME_SIZE + FEW_SYMBOLS;

/** A tree is written as changes to the lengths of the one before, in the symbols of a pretree. */
const PRETREE_SYMBOLS = 20;
const PRETREE_LENGTH_BITS = 4;
const ZERO_RUNS = [
  { symbol: 18, shortest: 20, bits: 5 },
  { symbol: 17, shortest: 4, bits: 4 },
];

export class LzxBlockWriter {
  private readonly bits = new BitWriter(FRAME_SIZE + MOST_GROWTH);
  private readonly mainTree = new HuffmanCode(MAIN_SYMBOLS, LONGEST_CODE);
  private readonly lengthTree = new HuffmanCode(LENGTH_SYMBOLS, LONGEST_CODE);
  private readonly pretree = new HuffmanCode(PRETREE_SYMBOLS, (1 << PRETREE_LENGTH_BITS) - 1);

  /** For each literal or match of the block: its main symbol, and for a match its length and offset code. */
  private readonly symbols = new Uint16Array(MOST_SYMBOLS);
  private readonly matchLengths = new Uint16Array(MOST_SYMBOLS);
  private readonly offsetCodes = new Uint16Array(MOST_SYMBOLS);
  private count = 0;
  /** The count at the end of each frame of the block. */
  private frameEnds: number[] = [];

  /** @param emit Takes the bytes of each frame, which are valid until it returns. */
  constructor(private readonly emit: (frame: Uint8Array) => void) {}

  startWindow(): void {
    this.mainTree.lengths.fill(0);
    this.lengthTree.lengths.fill(0);
    // No translation of x86 call instructions.
    this.bits.write(0, 1);
  }

  addLiteral(byte: number): void {
    this.mainTree.counts[byte]++;
    this.symbols[this.count++] = byte;
  }

  addMatch(length: number, offsetCode: number): void {
    const excess = length - SHORTEST_MATCH;
    const symbol = LITERALS + slotOf(offsetCode) * LENGTH_HEADERS + Math.min(excess, LONG_MATCH);
    this.mainTree.counts[symbol]++;
    if (excess >= LONG_MATCH) this.lengthTree.counts[excess - LONG_MATCH]++;
    this.matchLengths[this.count] = length;
    this.offsetCodes[this.count] = offsetCode;
    this.symbols[this.count++] = symbol;
  }

  endFrame(endsWindow: boolean): void {
    this.frameEnds.push(this.count);
    if (!endsWindow && this.count < FEW_SYMBOLS) return;
    this.writeHeader(this.frameEnds.length * FRAME_SIZE);
    this.frameEnds.forEach((end, frame) => {
      this.writeSymbols(frame > 0 ? this.frameEnds[frame - 1] : 0, end);
      this.emit(this.bits.take());
    });
    this.frameEnds = [];
    this.count = 0;
  }

  private writeHeader(size: number): void {
    const { bits, mainTree, lengthTree } = this;
    bits.write(VERBATIM_BLOCK, BLOCK_TYPE_BITS);
    bits.write(size >> 8, 16);
    bits.write(size & 0xff, 8);

    const mainBefore = mainTree.lengths.slice();
    const lengthBefore = lengthTree.lengths.slice();
    mainTree.build();
    lengthTree.build();
    this.writeTree(mainTree.lengths.subarray(0, LITERALS), mainBefore);
    this.writeTree(mainTree.lengths.subarray(LITERALS), mainBefore.subarray(LITERALS));
    this.writeTree(lengthTree.lengths, lengthBefore);
  }

  private writeSymbols(start: number, end: number): void {
    const { bits, mainTree, lengthTree, symbols } = this;
    for (let index = start; index < end; index++) {
      mainTree.write(bits, symbols[index]);
      if (symbols[index] < LITERALS) continue;
      const excess = this.matchLengths[index] - SHORTEST_MATCH;
      if (excess >= LONG_MATCH) lengthTree.write(bits, excess - LONG_MATCH);
      const offsetCode = this.offsetCodes[index];
      const footerBits = footerBitsOf(slotOf(offsetCode));
      bits.write(offsetCode & ((1 << footerBits) - 1), footerBits);
    }
  }

  private writeTree(lengths: Uint8Array, before: Uint8Array): void {
    const { bits, pretree } = this;
    forEachChange(lengths, before, (symbol) => pretree.counts[symbol]++);
    pretree.build();
    for (const length of pretree.lengths) bits.write(length, PRETREE_LENGTH_BITS);
    forEachChange(lengths, before, (symbol, extra, extraBits) => {
      pretree.write(bits, symbol);
      bits.write(extra, extraBits);
    });
  }
}

function forEachChange(
  lengths: Uint8Array,
  before: Uint8Array,
  visit: (symbol: number, extra: number, extraBits: number) => void,
): void {
  for (let index = 0; index < lengths.length;) {
    let zeros = 0;
    while (index + zeros < lengths.length && lengths[index + zeros] === 0) zeros++;
    const run = ZERO_RUNS.find(({ shortest }) => zeros >= shortest);
    if (run) {
      const extra = Math.min(zeros - run.shortest, (1 << run.bits) - 1);
      visit(run.symbol, extra, run.bits);
      index += run.shortest + extra;
    } else {
      visit((before[index] - lengths[index] + LONGEST_CODE + 1) % (LONGEST_CODE + 1), 0, 0);
      index++;
    }
  }
}
