const INITIAL_CAPACITY = 8192;

/**
 * A growing array of bytes for the loops that run once for each character of a document. They make room once and then
 * store directly, since a call for each byte is slow until the engine has optimised it, which is much of a short run.
 */
export class ByteBuffer {
  bytes = Buffer.allocUnsafeSlow(INITIAL_CAPACITY);
  length = 0;

  /** Gives `bytes`, with room for `count` more after `length`. */
  room(count: number): Buffer {
    if (this.length + count > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(2 * (this.length + count));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    return this.bytes;
  }

  /** A copy of what has been written. */
  toBytes(): Uint8Array {
    return new Uint8Array(this.bytes.subarray(0, this.length));
  }
}
