// Reads TrueType and OpenType fonts through fontkit. Its core alone loads faster than the whole with every shaper.
import { create, registerFormat, type Font, type PathCommand } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import type { Position } from '../../../diagnostics/problem.js';
import type { FontFile } from '../../format.js';
import {
  brokenFont,
  commonLigature,
  isFixedPitch,
  isPostScriptName,
  UNITS_PER_EM,
  type Description,
  type Face,
  type Segment,
  type SfntProgram,
} from './face.js';

registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

/** What fontkit has but does not declare. */
interface FontWithDirectory extends Font {
  readonly directory: { readonly tables: Record<string, { readonly offset: number; readonly length: number }> };
}

/** From here on scripts are ideographic: they are not kerned, and have far too many pairs to ask about. */
const FIRST_UNKERNED = 0x2e80;
const FIRST_LIGATURE = 0xfb00;
const LAST_LIGATURE = 0xfb06;
const KERNING_ALONE = { liga: false, clig: false, calt: false, ccmp: false, rlig: false, frac: false };

/** A collection gives several faces. */
export function readSfnt({ bytes, position }: FontFile): Face[] {
  if (Buffer.from(bytes.subarray(0, 3)).toString() === 'wOF') throw brokenFont(position, 'it is a web font (WOFF)');
  const fonts = guarded(position, () => {
    const file = create(bytes);
    return ('fonts' in file ? file.fonts : [file]) as FontWithDirectory[];
  });
  return fonts.map((font) => {
    const fault = guarded(position, () => faultOf(font, bytes.length));
    if (fault !== undefined) throw brokenFont(position, fault);
    return guarded(position, () => new SfntFace(font, position));
  });
}

function faultOf(font: FontWithDirectory, fileLength: number): string | undefined {
  const { tables } = font.directory;
  if (Object.values(tables).some(({ offset, length }) => offset + length > fileLength)) return 'it is cut short';
  if (!('glyf' in tables || 'CFF ' in tables)) return 'it has neither TrueType nor CFF outlines';
  if (!isPostScriptName(font.postscriptName ?? '')) return 'it has no valid PostScript name';
  if (!('cmap' in tables)) return 'it has no table of Unicode characters';
  return font.unitsPerEm > 0 ? undefined : 'its size is zero';
}

/** fontkit reads a table only when it is first needed, so any call may be the one that finds the damage. */
function guarded<Value>(position: Position, read: () => Value): Value {
  try {
    return read();
  } catch {
    throw brokenFont(position, 'its tables are damaged');
  }
}

class SfntFace implements Face {
  readonly name: string;
  readonly description: Description;
  readonly program: SfntProgram;
  private readonly hasLigatures: boolean;

  constructor(
    private readonly font: FontWithDirectory,
    private readonly position: Position,
  ) {
    const { minX, minY, maxX, maxY } = font.bbox;
    this.name = font.postscriptName ?? '';
    this.description = {
      box: [minX, minY, maxX, maxY].map((value) => this.scaled(value)),
      italicAngle: 'post' in font.directory.tables ? Math.round(font.italicAngle) : 0,
      ascent: this.scaled(font.ascent),
      descent: this.scaled(font.descent),
      capHeight: this.scaled(font.capHeight || font.ascent),
    };
    this.program = {
      kind: 'CFF ' in font.directory.tables ? 'cff' : 'trueType',
      subset: (codePoints) => guarded(position, () => this.subset(codePoints)),
      outline: (codePoint) => guarded(position, () => this.outline(font.glyphForCodePoint(codePoint).path.commands)),
    };
    this.hasLigatures = !isFixedPitch(this);
  }

  width(codePoint: number): number | undefined {
    return guarded(this.position, () => {
      if (!this.font.hasGlyphForCodePoint(codePoint)) return undefined;
      return this.scaled(this.font.glyphForCodePoint(codePoint).advanceWidth);
    });
  }

  kerning(left: number, right: number): number {
    if (!isKerned(left) || !isKerned(right)) return 0;
    return guarded(this.position, () => {
      const pair = String.fromCodePoint(left, right);
      const { glyphs, positions } = this.font.layout(pair, { ...KERNING_ALONE }, undefined, undefined, 'ltr');
      const isPlainPair = glyphs.length === 2 && glyphs[0].id === this.font.glyphForCodePoint(left).id;
      return isPlainPair ? this.scaled(positions[0].xAdvance - glyphs[0].advanceWidth) : 0;
    });
  }

  ligature(left: number, right: number): number | undefined {
    return this.hasLigatures ? commonLigature(left, right) : undefined;
  }

  /** The font's own names may be missing or wrong; these say what the text is. */
  glyphName(codePoint: number): string {
    const hex = codePoint.toString(16).toUpperCase().padStart(4, '0');
    return hex.length > 4 ? `u${hex}` : `uni${hex}`;
  }

  private scaled(value: number): number {
    const result = Math.round((value * UNITS_PER_EM) / this.font.unitsPerEm);
    if (!Number.isFinite(result)) throw new RangeError('not a measure');
    return result;
  }

  private subset(codePoints: readonly number[]): ReturnType<SfntProgram['subset']> {
    const subset = this.font.createSubset();
    const glyphIds = codePoints.map((codePoint) => subset.includeGlyph(this.font.glyphForCodePoint(codePoint)));
    return { bytes: subset.encode(), glyphIds };
  }

  private outline(commands: readonly PathCommand[]): Segment[] {
    let pen: readonly number[] = [0, 0];
    return commands.map(({ command, args }) => {
      const coordinates = command === 'quadraticCurveTo' ? cubicOf(pen, args) : args;
      if (args.length > 0) pen = args.slice(-2);
      return { kind: SEGMENT_KINDS[command], coordinates: coordinates.map((value) => this.scaled(value)) };
    });
  }
}

const SEGMENT_KINDS = {
  moveTo: 'move',
  lineTo: 'line',
  quadraticCurveTo: 'curve',
  bezierCurveTo: 'curve',
  closePath: 'close',
} as const;

function isKerned(codePoint: number): boolean {
  return codePoint < FIRST_UNKERNED || (codePoint >= FIRST_LIGATURE && codePoint <= LAST_LIGATURE);
}

/** The same curve has its two control points two thirds of the way from each end to the quadratic's one. */
function cubicOf([startX, startY]: readonly number[], [x, y, endX, endY]: readonly number[]): number[] {
  return [(startX + 2 * x) / 3, (startY + 2 * y) / 3, (endX + 2 * x) / 3, (endY + 2 * y) / 3, endX, endY];
}
