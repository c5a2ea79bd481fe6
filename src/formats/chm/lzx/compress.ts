import { ByteWriter } from '../../binary/byte-writer.js';
import { LzxBlockWriter } from './block-writer.js';
import { FRAME_SIZE, WINDOW_SIZE } from './format.js';
import { Matcher } from './matcher.js';

export interface Compressed {
  readonly bytes: Uint8Array;
  /** Where each frame starts in `bytes`. */
  readonly frameOffsets: readonly number[];
}

/** Compresses `parts` as one stream. Zeros fill the last frame, since readers expect whole ones. */
export function compress(parts: readonly Uint8Array[]): Compressed {
  const output = new ByteWriter();
  const frameOffsets: number[] = [];
  const block = new LzxBlockWriter((frame) => {
    frameOffsets.push(output.length);
    output.bytes(frame);
  });
  const matcher = new Matcher(block);
  let filled = 0;

  function compressWindow(): void {
    matcher.window.fill(0, filled);
    matcher.startWindow();
    block.startWindow();
    for (let start = 0; start < filled; start += FRAME_SIZE) {
      matcher.matchFrame(start);
      block.endFrame(start + FRAME_SIZE >= filled);
    }
    filled = 0;
  }

  for (const part of parts) {
    for (let taken = 0; taken < part.length;) {
      const piece = part.subarray(taken, taken + WINDOW_SIZE - filled);
      matcher.window.set(piece, filled);
      taken += piece.length;
      filled += piece.length;
      if (filled === WINDOW_SIZE) compressWindow();
    }
  }
  compressWindow();
  return { bytes: output.toBytes(), frameOffsets };
}
