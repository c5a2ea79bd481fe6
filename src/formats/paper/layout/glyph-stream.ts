// All the text of a document lies in one array of bytes, about one for each character, and lines are stretches of it.
// A byte is a glyph's code in the current encoding, or else one of two instructions with a 16-bit operand.
import { ByteWriter } from '../../binary/byte-writer.js';
import type { Encoding } from './font.js';

const SELECT_ENCODING = 0;
export const KERN = 1;
export const INSTRUCTION_LENGTH = 3;

export class GlyphStream extends ByteWriter {
  /** The index of the current encoding. */
  encoding = 0;

  /** Makes room for this many more glyphs, each with both instructions. */
  expect(count: number): void {
    this.room(count * (1 + 2 * INSTRUCTION_LENGTH));
  }

  add({ index }: Encoding, code: number): void {
    if (index !== this.encoding) this.instruct(SELECT_ENCODING, (this.encoding = index));
    this.buffer[this.length++] = code;
  }

  /** @param amount In the units of a face. */
  kern(amount: number): void {
    this.instruct(KERN, amount);
  }

  /** Gives the kern at `offset` another amount. */
  changeKern(offset: number, amount: number): void {
    const { length } = this;
    this.length = offset;
    this.kern(amount);
    this.length = length;
  }

  private instruct(instruction: number, operand: number): void {
    this.buffer[this.length++] = instruction;
    this.buffer[this.length++] = operand & 0xff;
    this.buffer[this.length++] = (operand >> 8) & 0xff;
  }
}
