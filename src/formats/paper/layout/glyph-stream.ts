// All the text of a document lies in one array of bytes, about one for each character, and lines are stretches of it.
// A byte is a glyph's code in the current encoding, or else one of two instructions with a 16-bit operand.
import { ByteBuffer } from '../byte-buffer.js';
import { UNITS_PER_EM } from '../fonts/face.js';
import { STRETCHING_SPACE, type Encoding } from './font.js';
import { POINT, type Layout, type Span } from './model.js';

const SELECT_ENCODING = 0;
const KERN = 1;
const INSTRUCTION_LENGTH = 3;

export class GlyphStream extends ByteBuffer {
  /** The index of the current encoding. */
  encoding = 0;

  /** Makes room for this many more glyphs, each with both instructions. */
  expect(count: number): void {
    this.room(count * (1 + 2 * INSTRUCTION_LENGTH));
  }

  add({ index }: Encoding, code: number): void {
    if (index !== this.encoding) this.instruct(SELECT_ENCODING, (this.encoding = index));
    this.bytes[this.length++] = code;
  }

  /** @param amount In the units of a face. */
  kern(amount: number): void {
    this.instruct(KERN, amount);
  }

  private instruct(instruction: number, operand: number): void {
    this.bytes[this.length++] = instruction;
    this.bytes[this.length++] = operand & 0xff;
    this.bytes[this.length++] = (operand >> 8) & 0xff;
  }
}

/** Draws spans in one of the formats. It is told of a font or a stretch only when that changes. */
export abstract class Pen {
  private encoding = -1;
  private size = 0;
  private stretch = 0;
  private readonly spaceWidths: readonly (number | undefined)[];

  constructor(protected readonly layout: Layout) {
    this.spaceWidths = layout.encodings.map(({ characters, face }) =>
      characters.has(STRETCHING_SPACE) ? face.width(STRETCHING_SPACE) : undefined,
    );
  }

  protected abstract setFont(encoding: number, size: number): void;
  /** Sets what is added to the width of a stretching space. */
  protected abstract setStretch(stretch: number): void;
  protected abstract show(codes: Uint8Array, start: number, end: number): void;
  protected abstract kern(amount: number): void;

  /** A page depends on nothing that another has set. */
  protected forgetState(): void {
    this.encoding = -1;
    this.stretch = 0;
  }

  /** Draws `span` from the current point. */
  protected draw(span: Span): void {
    const { glyphs } = this.layout;
    const { end } = span;
    let { encoding, start: at } = span;
    let isPrepared = false;
    while (at < end) {
      if (glyphs[at] > KERN) {
        const start = at;
        while (at < end && glyphs[at] > KERN) at++;
        if (!isPrepared) this.prepare(encoding, span);
        isPrepared = true;
        this.show(glyphs, start, at);
        continue;
      }
      const operand = glyphs[at + 1] | (glyphs[at + 2] << 8);
      if (glyphs[at] === KERN) {
        this.kern((operand << 16) >> 16);
      } else {
        encoding = operand;
        isPrepared = false;
      }
      at += INSTRUCTION_LENGTH;
    }
  }

  private prepare(encoding: number, { size, gap }: Span): void {
    if (encoding !== this.encoding || size !== this.size) this.setFont((this.encoding = encoding), (this.size = size));
    const space = this.spaceWidths[encoding];
    if (space === undefined) return;
    const stretch = gap - space * size * (POINT / UNITS_PER_EM);
    if (stretch !== this.stretch) this.setStretch((this.stretch = stretch));
  }
}
