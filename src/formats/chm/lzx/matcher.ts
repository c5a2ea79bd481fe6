// Divides a window into literals and matches, by hash chains with one step of lookahead.
import type { LzxBlockWriter } from './block-writer.js';
import { FRAME_SIZE, LONGEST_MATCH, OFFSET_BIAS, RECENT_OFFSETS, WINDOW_SIZE } from './format.js';

/** Strings are hashed and compared this many bytes at a time. No match is shorter, so every offset is legal. */
const WORD = 4;
const HASH_BITS = 15;
const HASH_MULTIPLIER = 0x9e3779b1;
/** Ends a chain. The first position of a window is thus never matched, which costs next to nothing. */
const NO_POSITION = 0;

// These trade size for time, and were tuned on real manuals and on very repetitive ones.
const MOST_CANDIDATES = 24;
/** A match this long is taken without looking at the next position. */
const GOOD_MATCH = 20;
/** Only this many positions at the end of a match can be matched later. It keeps long runs of zeros cheap. */
const MOST_INSERTED = 32;

export class Matcher {
  /** The input. It has a spare word at the end, so that reading one never needs a check. */
  readonly window = new Uint8Array(WINDOW_SIZE + WORD);
  private readonly words = new DataView(this.window.buffer);
  /** The latest position with each hash, and for each position the one before it with the same hash. */
  private readonly latest = new Uint16Array(1 << HASH_BITS);
  private readonly earlier = new Uint16Array(WINDOW_SIZE);
  private readonly recentOffsets = new Int32Array(RECENT_OFFSETS);
  /** The offset of the match that `search` last found. */
  private foundOffset = 0;

  constructor(private readonly block: LzxBlockWriter) {}

  startWindow(): void {
    this.latest.fill(NO_POSITION);
    this.recentOffsets.fill(1);
  }

  /** Gives the block the literals and matches of the frame at `start`. */
  matchFrame(start: number): void {
    const { block, window } = this;
    const end = start + FRAME_SIZE;
    for (let position = start; position < end;) {
      let length = this.search(position, end, WORD - 1);
      if (length === 0) {
        block.addLiteral(window[position++]);
        continue;
      }
      let offset = this.foundOffset;
      let searched = position;
      while (length < GOOD_MATCH) {
        const longer = this.search(++searched, end, length);
        if (longer === 0) break;
        block.addLiteral(window[position++]);
        length = longer;
        offset = this.foundOffset;
      }
      block.addMatch(length, this.codeOf(offset));
      position += length;
      for (let inside = Math.max(searched + 1, position - MOST_INSERTED); inside < position; inside++) {
        this.insert(inside);
      }
    }
  }

  /** Adds `position` to its chain, and returns the one before it there. */
  private insert(position: number): number {
    const hash = Math.imul(this.words.getInt32(position, true), HASH_MULTIPLIER) >>> (32 - HASH_BITS);
    const before = this.latest[hash];
    this.earlier[position] = before;
    this.latest[hash] = position;
    return before;
  }

  /** Inserts `position`, and returns the length of its best match if that is over `toBeat`, or else 0. */
  private search(position: number, end: number, toBeat: number): number {
    const { words, earlier } = this;
    const limit = Math.min(end - position, LONGEST_MATCH);
    let candidate = this.insert(position);
    let best = toBeat;
    for (let tries = MOST_CANDIDATES; tries > 0 && candidate !== NO_POSITION && best < limit; tries--) {
      // A longer match must agree on the word that ends one byte past the best so far.
      const tail = best - WORD + 1;
      if (words.getInt32(candidate + tail, true) === words.getInt32(position + tail, true)) {
        const length = this.commonLength(candidate, position, limit);
        if (length > best) {
          best = length;
          this.foundOffset = position - candidate;
        }
      }
      candidate = earlier[candidate];
    }
    return best > toBeat ? best : 0;
  }

  private commonLength(first: number, second: number, limit: number): number {
    const { words } = this;
    for (let length = 0; length < limit; length += WORD) {
      const difference = words.getInt32(first + length) ^ words.getInt32(second + length);
      if (difference !== 0) return Math.min(length + (Math.clz32(difference) >> 3), limit);
    }
    return limit;
  }

  /** The offset code for a match, which also updates the recent offsets as the decoder will. */
  private codeOf(offset: number): number {
    const recent = this.recentOffsets;
    for (let index = 0; index < RECENT_OFFSETS; index++) {
      if (recent[index] !== offset) continue;
      recent[index] = recent[0];
      recent[0] = offset;
      return index;
    }
    recent[2] = recent[1];
    recent[1] = recent[0];
    recent[0] = offset;
    return offset + OFFSET_BIAS;
  }
}
