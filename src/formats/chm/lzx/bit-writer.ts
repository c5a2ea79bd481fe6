/** Packs bits into 16-bit little-endian words, from the top of each word down. */
export class BitWriter {
  private readonly bytes: Uint8Array;
  private end = 0;
  private pending = 0;
  private pendingCount = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Writes `value`, which must fit in `count` bits, at most 16. */
  write(value: number, count: number): void {
    this.pending = (this.pending << count) | value;
    this.pendingCount += count;
    if (this.pendingCount < 16) return;
    this.pendingCount -= 16;
    const word = this.pending >>> this.pendingCount;
    this.bytes[this.end++] = word;
    this.bytes[this.end++] = word >> 8;
  }

  /** Fills the last word and starts afresh. The result is valid until the next write. */
  take(): Uint8Array {
    if (this.pendingCount > 0) this.write(0, 16 - this.pendingCount);
    const taken = this.bytes.subarray(0, this.end);
    this.end = 0;
    return taken;
  }
}
