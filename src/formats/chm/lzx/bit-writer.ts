import { ByteWriter } from '../../binary/byte-writer.js';

/** Packs bits into 16-bit little-endian words, from the top of each word down. It never outgrows its first capacity. */
export class BitWriter extends ByteWriter {
  private pending = 0;
  private pendingCount = 0;

  /** Writes `value`, which must fit in `count` bits, at most 16. */
  write(value: number, count: number): void {
    this.pending = (this.pending << count) | value;
    this.pendingCount += count;
    if (this.pendingCount < 16) return;
    this.pendingCount -= 16;
    const word = this.pending >>> this.pendingCount;
    this.buffer[this.length++] = word;
    this.buffer[this.length++] = word >> 8;
  }

  /** Fills the last word and starts afresh. The result is valid until the next write. */
  take(): Uint8Array {
    if (this.pendingCount > 0) this.write(0, 16 - this.pendingCount);
    const taken = this.toBytes();
    this.length = 0;
    return taken;
  }
}
