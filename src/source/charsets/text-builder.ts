import type { DecodedText } from './charset.js';

/** Stands for a character or a code that a charset does not have. */
export const NONE = -1;

const REPLACEMENT_CHARACTER = 0xfffd;

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isLineEnd(code: number): boolean {
  return code === 0x0a || code === 0x0d;
}

/** Collects what a decoder reads. */
export class TextBuilder {
  private readonly utf16: Buffer;
  private length = 0;
  private firstInvalid: number | undefined = undefined;

  /** @param capacity The most UTF-16 code units that will be added. */
  constructor(capacity: number) {
    this.utf16 = Buffer.allocUnsafe(capacity * 2);
  }

  /** Adds a code unit, or U+FFFD for `NONE`. */
  add(unit: number): void {
    if (unit === NONE) this.markInvalid();
    this.utf16.writeUInt16LE(unit === NONE ? REPLACEMENT_CHARACTER : unit, this.length++ * 2);
  }

  addText(text: string): void {
    for (let index = 0; index < text.length; index++) this.add(text.charCodeAt(index));
  }

  markInvalid(): void {
    this.firstInvalid ??= this.length;
  }

  finish(): DecodedText {
    const text = this.utf16.toString('utf16le', 0, this.length * 2);
    return this.firstInvalid === undefined ? { text } : { text, firstInvalid: this.firstInvalid };
  }
}
