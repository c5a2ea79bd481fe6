// A face is what a font file says, whatever its format. It knows each glyph by the character that the glyph shows.
import { FatalProblem, type Position } from '../../../diagnostics/problem.js';

/** Every measure of a face is a whole number of these parts of the font size. */
export const UNITS_PER_EM = 1000;

export interface Face {
  /** The PostScript name. */
  readonly name: string;
  readonly traits: Traits;
  /** The other files of a font that is split into several, which have the characters that this one lacks. */
  readonly parts?: readonly Face[];
  /** Absent for the standard faces, which every reader knows. */
  readonly description?: Description;
  /** The shapes of the glyphs. Without them the reader has to find the font by its name. */
  readonly program?: Type1Program | SfntProgram;
  /** Undefined if the face has no glyph for the character. */
  width(codePoint: number): number | undefined;
  /** What is added to the width of `left` when `right` follows. */
  kerning(left: number, right: number): number;
  /** The character that the two join into, if any. */
  ligature(left: number, right: number): number | undefined;
  glyphName(codePoint: number): string;
}

/** The place of a face in its family. */
export interface Traits {
  readonly family: string;
  /** From 100 to 900, as in CSS. */
  readonly weight: number;
  /** From 1 for the most condensed to 9. */
  readonly width: number;
  readonly isItalic: boolean;
  /** As the font declares it. Not all do, so ask `isFixedPitch`. */
  readonly isFixedPitch?: boolean;
}

export const BOLD_WEIGHT = 700;

/** What a name such as `Helvetica-Narrow-BoldOblique` says. */
export function traitsOfName(name: string): Traits {
  return {
    family: name.split('-')[0],
    weight: /Bold|Demi|Black|Heavy/.test(name) ? BOLD_WEIGHT : 400,
    width: /Narrow|Cond/.test(name) ? 3 : 5,
    isItalic: /Ital|Obli/.test(name),
  };
}

export interface Description {
  readonly box: readonly number[];
  readonly italicAngle: number;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
}

export interface Type1Program {
  readonly kind: 'type1';
  /** Up to and including `eexec` and the white space after it. */
  readonly clear: Uint8Array;
  /** In binary. */
  readonly encrypted: Uint8Array;
  /** The zeros, `cleartomark` and whatever follows. */
  readonly trailer: Uint8Array;
}

/** A step along a glyph's outline. A move or a line has one point, and a curve three. */
export interface Segment {
  readonly kind: 'move' | 'line' | 'curve' | 'close';
  readonly coordinates: readonly number[];
}

export interface SfntProgram {
  readonly kind: 'trueType' | 'cff';
  /** A font of only these characters, with the number that each one's glyph has in it. */
  subset(codePoints: readonly number[]): { readonly bytes: Uint8Array; readonly glyphIds: readonly number[] };
  outline(codePoint: number): readonly Segment[];
}

export function isFixedPitch(face: Face): boolean {
  const [narrow, wide] = [...'iM'].map((letter) => face.width(letter.charCodeAt(0)));
  return narrow === undefined ? face.traits.isFixedPitch === true : narrow === wide;
}

const F_LIGATURES = new Map([
  [0x69, 0xfb01],
  [0x6c, 0xfb02],
]);

/** "fi" and "fl", for a face that does not list its own ligatures. */
export function commonLigature(left: number, right: number): number | undefined {
  return left === 0x66 ? F_LIGATURES.get(right) : undefined;
}

export function brokenFont(position: Position, reason: string): FatalProblem {
  return new FatalProblem({
    code: 'bad-font',
    message: `this font cannot be used: ${reason}`,
    position,
    help: 'replace it with a whole Type 1, TrueType, OpenType or WOFF font',
  });
}

/** Names go into PostScript as they are, so they may hold nothing that means something there. */
export function isPostScriptName(name: string): boolean {
  return /^[!-~]{1,100}$/.test(name) && !/[()<>[\]{}/%]/.test(name);
}
