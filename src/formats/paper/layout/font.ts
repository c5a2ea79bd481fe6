// A font is a face in use by one document. Both formats show text a byte for each glyph, so a font hands out codes as
// glyphs are first used, and starts another encoding when one is full.
import type { Face } from '../fonts/face.js';

const SPACE = 0x20;
export const ASCII_END = 0x80;
const ENCODING_SIZE = 0x100;

/** PDF and PostScript both stretch a line by adding to the width of this one code. */
export const STRETCHING_SPACE = SPACE;
/** The same glyph under another code, for the spaces that keep their width. */
const FIXED_SPACE = 0x7f;

/** No font kerns by this much, and it fits the table. */
const NOT_LOOKED_UP = -0x8000;
const LARGEST_KERNING = 0x7fff;

export interface Encoding {
  /** Its place among the document's encodings. */
  readonly index: number;
  readonly face: Face;
  /** From code to character, for the codes in use. */
  readonly characters: Map<number, number>;
}

export class Glyph {
  /** Kerning is looked up for nearly every character of a document, and an array is far faster than a map. */
  private beforeAscii: Int16Array | undefined = undefined;
  private beforeOthers: Map<number, number> | undefined = undefined;
  /** Whether it has a ligature with any letter that commonly ends one. */
  readonly mayJoin: boolean;

  constructor(
    readonly codePoint: number,
    readonly width: number,
    readonly encoding: Encoding,
    readonly code: number,
  ) {
    this.mayJoin = [...'filt'].some((letter) => encoding.face.ligature(codePoint, letter.charCodeAt(0)) !== undefined);
  }

  kerningBefore({ codePoint, encoding }: Glyph): number {
    if (encoding.face !== this.encoding.face) return 0;
    if (codePoint < ASCII_END) {
      const table = (this.beforeAscii ??= new Int16Array(ASCII_END).fill(NOT_LOOKED_UP));
      if (table[codePoint] === NOT_LOOKED_UP) table[codePoint] = this.lookUpKerning(codePoint);
      return table[codePoint];
    }
    let amount = (this.beforeOthers ??= new Map<number, number>()).get(codePoint);
    if (amount === undefined) this.beforeOthers.set(codePoint, (amount = this.lookUpKerning(codePoint)));
    return amount;
  }

  private lookUpKerning(right: number): number {
    const amount = this.encoding.face.kerning(this.codePoint, right);
    return Math.abs(amount) > LARGEST_KERNING ? 0 : amount;
  }
}

export class Font {
  /** The glyphs that have been asked for. It is public for the sake of the typesetter's inner loop. */
  readonly ascii = new Array<Glyph | undefined>(ASCII_END).fill(undefined);
  private readonly others = new Map<number, Glyph | undefined>();
  private readonly own: Encoding[] = [];
  private readonly parts: readonly Font[];
  private upperCodesUsed = 0;

  /** @param encodings Those of the whole document, to which this font adds its own. */
  constructor(
    readonly face: Face,
    private readonly encodings: Encoding[],
  ) {
    this.parts = face.parts?.map((part) => new Font(part, encodings)) ?? [];
  }

  has(text: string): boolean {
    for (const character of text) {
      const codePoint = character.codePointAt(0) ?? 0;
      if (this.widthOf(codePoint) === undefined && !this.partWith(codePoint)) return false;
    }
    return true;
  }

  /** The glyph for a character, if the face has one. Asking for it puts it in the output. */
  glyph(codePoint: number): Glyph | undefined {
    if (codePoint < ASCII_END) return (this.ascii[codePoint] ??= this.newGlyph(codePoint));
    if (!this.others.has(codePoint)) this.others.set(codePoint, this.newGlyph(codePoint));
    return this.others.get(codePoint);
  }

  /** The glyph that `first` and the next character join into, if any. */
  ligature(first: Glyph, next: number): Glyph | undefined {
    const joined = this.face.ligature(first.codePoint, next);
    return joined === undefined ? undefined : this.glyph(joined);
  }

  private widthOf(codePoint: number): number | undefined {
    const isControl = codePoint < SPACE || codePoint === FIXED_SPACE;
    return isControl ? undefined : this.face.width(codePoint);
  }

  private partWith(codePoint: number): Font | undefined {
    return this.parts.find((part) => part.widthOf(codePoint) !== undefined);
  }

  private newGlyph(codePoint: number): Glyph | undefined {
    const width = this.widthOf(codePoint);
    if (width === undefined) return this.partWith(codePoint)?.glyph(codePoint);
    let encoding = this.encodingAt(0);
    let code = codePoint;
    if (codePoint === SPACE) {
      encoding.characters.set(STRETCHING_SPACE, SPACE);
      code = FIXED_SPACE;
    } else if (codePoint >= ASCII_END) {
      const upperCodes = ENCODING_SIZE - ASCII_END;
      encoding = this.encodingAt(Math.floor(this.upperCodesUsed / upperCodes));
      code = ASCII_END + (this.upperCodesUsed++ % upperCodes);
    }
    encoding.characters.set(code, codePoint);
    return new Glyph(codePoint, width, encoding, code);
  }

  private encodingAt(number: number): Encoding {
    if (number === this.own.length) {
      const encoding = { index: this.encodings.length, face: this.face, characters: new Map<number, number>() };
      this.encodings.push(encoding);
      this.own.push(encoding);
    }
    return this.own[number];
  }
}

/** Gathers encodings by their face, with all the characters that they take from it. */
export function usesOfFaces(encodings: readonly Encoding[]): FaceUse[] {
  const byFace = new Map<Face, Encoding[]>();
  for (const encoding of encodings) byFace.set(encoding.face, [...(byFace.get(encoding.face) ?? []), encoding]);
  return [...byFace].map(([face, own]) => ({
    face,
    encodings: own,
    codePoints: [...new Set(own.flatMap(({ characters }) => [...characters.values()]))].sort((a, b) => a - b),
  }));
}

export interface FaceUse {
  readonly face: Face;
  readonly encodings: readonly Encoding[];
  readonly codePoints: readonly number[];
}

/** The codes in use, in order, each with its character. */
export function codesOf({ characters }: Encoding): [code: number, codePoint: number][] {
  return [...characters].sort(([a], [b]) => a - b);
}
