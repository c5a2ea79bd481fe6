const INITIAL_CAPACITY = 256;

/**
 * Builds a binary file from front to back. A number is cut to the width of its field, and a negative one is written in
 * two's complement, so a caller checks its format's limits first.
 */
export class ByteWriter {
  /** The bytes written so far, which is also the offset of the next field. */
  length = 0;
  protected buffer: Buffer;

  constructor(capacity = INITIAL_CAPACITY) {
    this.buffer = Buffer.alloc(capacity);
  }

  u8(value: number): this {
    const offset = this.reserve(1);
    this.buffer[offset] = value;
    return this;
  }

  u16le(value: number): this {
    return this.patchU16le(this.reserve(2), value);
  }

  u16be(value: number): this {
    return this.u8(value >>> 8).u8(value);
  }

  u32le(value: number): this {
    return this.patchU32le(this.reserve(4), value);
  }

  u32be(value: number): this {
    return this.u16be(value >>> 16).u16be(value);
  }

  u64le(value: number): this {
    return this.u32le(value).u32le(Math.floor(value / 2 ** 32));
  }

  bytes(bytes: ArrayLike<number>): this {
    const offset = this.reserve(bytes.length);
    this.buffer.set(bytes, offset);
    return this;
  }

  /** A byte for each character. */
  latin1(text: string): this {
    const offset = this.reserve(text.length);
    this.buffer.write(text, offset, 'latin1');
    return this;
  }

  /** A byte for each character, then a NUL. */
  cString(text: string): this {
    return this.latin1(text).u8(0);
  }

  zeros(count: number): this {
    this.reserve(count);
    return this;
  }

  /** Adds zeros until `length` bytes have been written. */
  padTo(length: number): this {
    return this.zeros(length - this.length);
  }

  /** Adds zeros until the length is a multiple of `boundary`. */
  align(boundary: number): this {
    return this.padTo(Math.ceil(this.length / boundary) * boundary);
  }

  /** Adds `count` zeros, to be patched later, and returns their offset. */
  reserve(count: number): number {
    if (count < 0) throw new RangeError(`cannot go back ${-count} bytes`);
    this.room(count);
    return (this.length += count) - count;
  }

  patchU16le(offset: number, value: number): this {
    this.buffer[offset] = value;
    this.buffer[offset + 1] = value >>> 8;
    return this;
  }

  patchU32le(offset: number, value: number): this {
    return this.patchU16le(offset, value).patchU16le(offset + 2, value >>> 16);
  }

  /** The bytes written so far. They are not copied, so take them after the last patch. */
  toBytes(): Uint8Array {
    return new Uint8Array(this.buffer.buffer, this.buffer.byteOffset, this.length);
  }

  /**
   * Gives the buffer, with room for `count` more bytes. A loop that runs for each character of a document asks once and
   * then stores directly, since a call for each byte is slow until it has been optimised, which is much of a short run.
   */
  protected room(count: number): Buffer {
    if (this.length + count > this.buffer.length) {
      const larger = Buffer.alloc(Math.max(this.length + count, this.buffer.length * 2));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return this.buffer;
  }
}
