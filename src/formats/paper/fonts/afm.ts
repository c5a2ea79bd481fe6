// Reads Adobe Font Metrics, as Adobe's Technical Note 5004 describes them.
import type { FontFile } from '../../format.js';
import { brokenFont, commonLigature, isFixedPitch, isPostScriptName, traitsOfName, type Face } from './face.js';
import { GLYPH_LIST } from './generated/glyph-list.js';

const LARGEST_MEASURE = 30_000;

const LISTED_NAMES = new Map(
  GLYPH_LIST.split(' ')
    .map((entry) => entry.split('='))
    .map(([name, hex]) => [name, Number.parseInt(hex, 16)]),
);

function codePointOf(glyphName: string): number | undefined {
  const hex = /^(?:uni([0-9A-F]{4})|u((?:10|[0-9A-F])?[0-9A-F]{4}))$/.exec(glyphName);
  return hex ? Number.parseInt(hex[1] ?? hex[2], 16) : LISTED_NAMES.get(glyphName);
}

interface GlyphMetrics {
  readonly name: string;
  readonly width: number;
  /** From the name of the next glyph to the name of the ligature. */
  readonly ligatures: ReadonlyMap<string, string>;
}

export function readAfm({ bytes, position }: FontFile): Face {
  const header = new Map<string, string[]>();
  const glyphs = new Map<number, GlyphMetrics>();
  const kerning = new Map<string, number>();

  function measure(word: string | undefined): number {
    const value = Math.round(Number(word));
    if (Math.abs(value) <= LARGEST_MEASURE) return value;
    throw brokenFont(position, 'one of its measures is missing, too large or not a number');
  }

  function readGlyph(line: string): void {
    const fields = line.split(';').map(wordsOf);
    const valueOf = (keys: RegExp): string | undefined => fields.find(([key]) => keys.test(key))?.[1];
    const name = valueOf(/^N$/) ?? '';
    const codePoint = codePointOf(name);
    if (codePoint === undefined || glyphs.has(codePoint)) return;
    const ligatures = new Map(fields.filter(([key]) => key === 'L').map(([, next, joined]) => [next, joined]));
    glyphs.set(codePoint, { name, width: measure(valueOf(/^W0?X?$/)), ligatures });
  }

  const text = Buffer.from(bytes).toString('latin1');
  for (const line of text.split(/[\r\n]+/)) {
    const [key, ...values] = wordsOf(line);
    if (key === 'C' || key === 'CH') readGlyph(line);
    else if (key === 'KPX' || key === 'KP') kerning.set(`${values[0]} ${values[1]}`, measure(values[2]));
    else header.set(key, values);
  }

  const name = header.get('FontName')?.[0] ?? '';
  if (!header.has('EndFontMetrics')) throw brokenFont(position, 'it stops before `EndFontMetrics`');
  if (!isPostScriptName(name)) throw brokenFont(position, 'it has no valid `FontName`');

  const headerMeasure = (key: string, index = 0): number => measure(header.get(key)?.[index] ?? '0');
  const box = [0, 1, 2, 3].map((index) => headerMeasure('FontBBox', index));
  const glyphName = (codePoint: number): string => glyphs.get(codePoint)?.name ?? '.notdef';
  const listsLigatures = [...glyphs.values()].some(({ ligatures }) => ligatures.size > 0);
  const named = traitsOfName(name);
  const face: Face = {
    name,
    traits: {
      ...named,
      family: header.get('FamilyName')?.join(' ') ?? named.family,
      weight: Math.max(named.weight, traitsOfName(header.get('Weight')?.join('') ?? '').weight),
      isItalic: named.isItalic || headerMeasure('ItalicAngle') !== 0,
      isFixedPitch: header.get('IsFixedPitch')?.[0] === 'true',
    },
    description: {
      box,
      italicAngle: headerMeasure('ItalicAngle'),
      ascent: headerMeasure('Ascender') || box[3],
      descent: headerMeasure('Descender') || box[1],
      capHeight: headerMeasure('CapHeight') || box[3],
    },
    width: (codePoint) => glyphs.get(codePoint)?.width,
    kerning: (left, right) => kerning.get(`${glyphName(left)} ${glyphName(right)}`) ?? 0,
    ligature(left, right) {
      if (listsLigatures) return codePointOf(glyphs.get(left)?.ligatures.get(glyphName(right)) ?? '');
      return isFixedPitch(face) ? undefined : commonLigature(left, right);
    },
    glyphName,
  };
  return face;
}

function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}
