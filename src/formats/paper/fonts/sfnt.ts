// Reads TrueType and OpenType fonts, plain or as WOFF, through fontkit. Its core alone loads faster than the whole.
import { create, registerFormat, type Font, type PathCommand } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';
import type { Position } from '../../../diagnostics/problem.js';
import type { FontFile } from '../../format.js';
import {
  brokenFont,
  commonLigature,
  isFixedPitch,
  isPostScriptName,
  traitsOfName,
  UNITS_PER_EM,
  type Description,
  type Face,
  type Segment,
  type SfntProgram,
  type Traits,
} from './face.js';
import { writeTrueType } from './true-type.js';

for (const format of [TTFFont, TrueTypeCollection, WOFFFont, WOFF2Font]) registerFormat(format);

interface TableEntry {
  readonly offset: number;
  readonly length: number;
  /** Set if WOFF2 holds it in a form of its own. */
  readonly transformed?: boolean;
}

/** What fontkit has but does not declare. A table that it cannot read is undefined. */
interface Internals {
  /** Only WOFF gives the length of its file. */
  readonly directory: { readonly tables: Readonly<Record<string, TableEntry | undefined>>; readonly length?: number };
  readonly post?: { readonly isFixedPitch: number };
  readonly 'OS/2'?: { readonly usWeightClass: number; readonly usWidthClass: number; readonly panose: number[] };
}

type WholeFont = Omit<Font, keyof Internals> & Internals;

/** From here on scripts are ideographic: they are not kerned, and have far too many pairs to ask about. */
const FIRST_UNKERNED = 0x2e80;
const FIRST_LIGATURE = 0xfb00;
const LAST_LIGATURE = 0xfb06;
const KERNING_ALONE = { liga: false, clig: false, calt: false, ccmp: false, rlig: false, frac: false };
const PANOSE = { latinText: 2, monospaced: 9 };
/** Poppler reads the glyph of this number as if it stretched like a space, and so splits words. It goes unused. */
const MISREAD_ID = 32;
const BLANK = { advance: 0, commands: [] };
const DAMAGED = 'its tables are damaged';

/** A collection gives several faces. */
export function readSfnt({ bytes, position }: FontFile): Face[] {
  const fonts = guarded(position, () => {
    const file = create(bytes);
    return ('fonts' in file ? file.fonts : [file]) as unknown as WholeFont[];
  });
  return fonts.map((font) => {
    const fault = faultIn(font.directory, bytes.length);
    if (fault !== undefined) throw brokenFont(position, fault);
    return new SfntFace(font, position);
  });
}

function faultIn({ tables, length }: Internals['directory'], fileLength: number): string | undefined {
  const ends =
    length === undefined ? Object.values(tables).map((table) => table && table.offset + table.length) : [length];
  if (ends.some((end = 0) => end > fileLength)) return 'it is cut short';
  if (!('glyf' in tables || 'CFF ' in tables)) return 'it has neither TrueType nor CFF outlines';
  if (!('cmap' in tables)) return 'it has no table of Unicode characters';
  return tables.hmtx?.transformed ? "it has WOFF2's optional packing of widths, which is not supported" : undefined;
}

/**
 * fontkit reads a table only when it is first needed, so any call may be the one that finds the damage, and it throws
 * every kind of error. `read` must hold calls to fontkit and nothing else, or a fault of ours would pass for damage.
 */
function guarded<Value>(position: Position, read: () => Value): Value {
  try {
    return read();
  } catch {
    throw brokenFont(position, DAMAGED);
  }
}

class SfntFace implements Face {
  readonly name: string;
  readonly traits: Traits;
  readonly description: Description;
  readonly program: SfntProgram;
  private readonly unitsPerEm: number;
  private readonly hasLigatures: boolean;

  constructor(
    private readonly font: WholeFont,
    private readonly position: Position,
  ) {
    this.unitsPerEm = guarded(position, () => font.unitsPerEm);
    this.name = guarded(position, () => font.postscriptName) ?? '';
    if (!isPostScriptName(this.name)) throw brokenFont(position, 'it has no valid PostScript name');
    if (this.unitsPerEm === 0) throw brokenFont(position, 'its size is zero');
    const { tables } = font.directory;
    const [{ minX, minY, maxX, maxY }, ascent, descent, capHeight] = guarded(
      position,
      () => [font.bbox, font.ascent, font.descent, font.capHeight] as const,
    );
    this.description = {
      box: [minX, minY, maxX, maxY].map((value) => this.scaled(value)),
      italicAngle: 'post' in tables ? Math.round(guarded(position, () => font.italicAngle)) : 0,
      ascent: this.scaled(ascent),
      descent: this.scaled(descent),
      capHeight: this.scaled(capHeight || ascent),
    };
    this.traits = this.readTraits();
    this.program = {
      kind: 'CFF ' in tables ? 'cff' : 'trueType',
      subset: (codePoints) => (tables.glyf?.transformed ? this.redrawn(codePoints) : this.subset(codePoints)),
      outline: (codePoint) => this.outline(guarded(position, () => font.glyphForCodePoint(codePoint).path.commands)),
    };
    this.hasLigatures = !isFixedPitch(this);
  }

  width(codePoint: number): number | undefined {
    const { font, position } = this;
    if (!guarded(position, () => font.hasGlyphForCodePoint(codePoint))) return undefined;
    return this.scaled(guarded(position, () => font.glyphForCodePoint(codePoint).advanceWidth));
  }

  kerning(left: number, right: number): number {
    if (!isKerned(left) || !isKerned(right)) return 0;
    const { font, position } = this;
    const pair = String.fromCodePoint(left, right);
    const { glyphs, positions } = guarded(position, () =>
      font.layout(pair, { ...KERNING_ALONE }, undefined, undefined, 'ltr'),
    );
    const { id, advanceWidth } = font.glyphForCodePoint(left);
    return glyphs.length === 2 && glyphs[0].id === id ? this.scaled(positions[0].xAdvance - advanceWidth) : 0;
  }

  ligature(left: number, right: number): number | undefined {
    return this.hasLigatures ? commonLigature(left, right) : undefined;
  }

  /** The font's own names may be missing or wrong; these say what the text is. */
  glyphName(codePoint: number): string {
    const hex = codePoint.toString(16).toUpperCase().padStart(4, '0');
    return hex.length > 4 ? `u${hex}` : `uni${hex}`;
  }

  private readTraits(): Traits {
    const { font, position } = this;
    const named = traitsOfName(this.name);
    const family = guarded(position, () => font.getName('preferredFamily') ?? font.familyName);
    const [classes, post] = guarded(position, () => [font['OS/2'], font.post] as const);
    const [kind, , , proportion] = classes?.panose ?? [];
    return {
      family: family ?? named.family,
      weight: classes?.usWeightClass ?? named.weight,
      width: classes?.usWidthClass ?? named.width,
      isItalic: named.isItalic || this.description.italicAngle !== 0,
      isFixedPitch: Boolean(post?.isFixedPitch) || (kind === PANOSE.latinText && proportion === PANOSE.monospaced),
    };
  }

  private scaled(value: number): number {
    const result = Math.round((value * UNITS_PER_EM) / this.unitsPerEm);
    if (!Number.isFinite(result)) throw brokenFont(this.position, DAMAGED);
    return result;
  }

  private subset(codePoints: readonly number[]): ReturnType<SfntProgram['subset']> {
    const { font, position } = this;
    const ids = codePoints.map((codePoint) => guarded(position, () => font.glyphForCodePoint(codePoint).id));
    const used = new Set([0, ...ids]);
    const order = [...used];
    let spare = 1;
    while (used.has(spare)) spare++;
    if (order.length > MISREAD_ID && spare < font.numGlyphs) order.splice(MISREAD_ID, 0, spare);
    const subset = guarded(position, () => font.createSubset());
    const newIds = new Map(order.map((id) => [id, guarded(position, () => subset.includeGlyph(id))]));
    return { bytes: guarded(position, () => subset.encode()), glyphIds: ids.map((id) => newIds.get(id) ?? 0) };
  }

  private redrawn(codePoints: readonly number[]): ReturnType<SfntProgram['subset']> {
    const { font, position, unitsPerEm } = this;
    const glyphs = guarded(position, () =>
      codePoints
        .map((codePoint) => font.glyphForCodePoint(codePoint))
        .map(({ advanceWidth, path }) => ({ advance: advanceWidth, commands: path.commands })),
    );
    const { ascent, descent, bbox } = font;
    const measures = { unitsPerEm, ascent, descent, box: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY] };
    // The first glyph of any font is the one for missing characters.
    const all = [BLANK, ...glyphs.slice(0, MISREAD_ID - 1), BLANK, ...glyphs.slice(MISREAD_ID - 1)];
    const glyphIds = all.flatMap((glyph, id) => (glyph === BLANK ? [] : id));
    return { bytes: writeTrueType(all, measures), glyphIds };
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
