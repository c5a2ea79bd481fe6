// Finds places to break within words, such as addresses, that would otherwise leave a wide gap or pass the margin.
import { STRETCHING_SPACE, type Encoding } from './font.js';
import { POINT } from './frame.js';
import { INSTRUCTION_LENGTH, KERN } from './glyph-stream.js';
import type { InkChange } from './ink.js';

/** In ems. A word as wide as this may break after its punctuation even if it would fit a line. */
const LONG_WORD = 16;

const ENDS_A_PART = /[ /\\?&=#_.,;:|)\]}>-]/;
/** Punctuation stays together, as in `://`. */
const CLINGS = /[ /\\.,;:)\]}>-]/;

/** A place between two glyphs. */
export type Spot = Omit<InkChange, 'ink'>;

interface Boundary extends Spot {
  readonly isNatural: boolean;
}

export class LongWords {
  private nextChange = 0;
  private inkSize: number;

  /** @param measure The width of a line. */
  constructor(
    private readonly glyphs: Uint8Array,
    private readonly encodings: readonly Encoding[],
    private readonly changes: readonly InkChange[],
    private readonly size: number,
    private readonly measure: number,
  ) {
    this.inkSize = size;
  }

  isLong(width: number): boolean {
    return width > Math.min(this.measure, LONG_WORD * this.size * POINT);
  }

  /** After punctuation, and anywhere in a part that is still too wide. It must be given words in order. */
  breaksIn(start: Spot, end: Pick<Spot, 'offset' | 'width'>): Spot[] {
    const boundaries = this.boundariesIn(start, end.offset);
    const breaks: Spot[] = [];
    let partStart = 0;
    for (let index = 0; index <= boundaries.length; index++) {
      const boundary = boundaries.at(index);
      if (boundary && !boundary.isNatural) continue;
      const left = partStart === 0 ? start : boundaries[partStart - 1];
      if ((boundary ?? end).width - left.width > this.measure) {
        for (let inner = partStart; inner < index; inner++) breaks.push(boundaries[inner]);
      }
      if (boundary) breaks.push(boundary);
      partStart = index + 1;
    }
    return breaks;
  }

  private boundariesIn(start: Spot, end: number): Boundary[] {
    const { glyphs, changes } = this;
    const boundaries: Boundary[] = [];
    let { width, gaps, encoding } = start;
    let previous = '';
    let hasLetter = false;
    for (let at = start.offset; at < end;) {
      for (; this.nextChange < changes.length && changes[this.nextChange].offset <= at; this.nextChange++) {
        const change = changes[this.nextChange];
        this.inkSize = change.ink.size ?? this.size;
        if (change.offset === at) width = change.width;
      }
      // A kern belongs to the glyph after it, and no line may start with one.
      for (; at < end && glyphs[at] <= KERN; at += INSTRUCTION_LENGTH) {
        const operand = glyphs[at + 1] | (glyphs[at + 2] << 8);
        if (glyphs[at] === KERN) width += ((operand << 16) >> 16) * this.inkSize;
        else encoding = operand;
      }
      if (at >= end) break;
      const { face, characters } = this.encodings[encoding];
      const codePoint = characters.get(glyphs[at]) ?? 0;
      const character = String.fromCodePoint(codePoint);
      // A footnote's mark, which has a size of its own, stays whole and with its word.
      if (previous !== '' && this.inkSize === this.size && !/\p{M}/u.test(character)) {
        const isNatural = hasLetter && ENDS_A_PART.test(previous) && !CLINGS.test(character);
        boundaries.push({ offset: at, encoding, width, gaps, isNatural });
      }
      if (glyphs[at++] === STRETCHING_SPACE) gaps++;
      else width += (face.width(codePoint) ?? 0) * this.inkSize;
      hasLetter ||= /[\p{L}\p{N}]/u.test(character);
      previous = character;
    }
    return boundaries;
  }
}
