import { commonLigature, type Face } from './face.js';
import { CHARACTERS, GLYPH_NAMES, METRICS } from './generated/standard-metrics.js';

const glyphNames = GLYPH_NAMES.split(' ');
const indexOf = (codePoint: number): number => CHARACTERS.indexOf(String.fromCodePoint(codePoint));

/** Unpacks its metrics only as they are asked for, since a document uses few of them. */
class StandardFace implements Face {
  readonly name: string;
  readonly ligature = commonLigature;
  private widths: readonly number[] | undefined;
  private classes: readonly (readonly string[])[] | undefined;
  private readonly kerningAfter = new Map<number, Map<number, number>>();

  constructor(private readonly metrics: (typeof METRICS)[number]) {
    this.name = metrics.name;
  }

  width(codePoint: number): number | undefined {
    this.widths ??= this.metrics.widths.split(' ').map(Number);
    const index = indexOf(codePoint);
    return index < 0 ? undefined : this.widths[index];
  }

  kerning(left: number, right: number): number {
    return (this.kerningAfter.get(left) ?? this.unpackKerning(left)).get(right) ?? 0;
  }

  glyphName(codePoint: number): string {
    return glyphNames[indexOf(codePoint)];
  }

  private unpackKerning(left: number): Map<number, number> {
    this.classes ??= this.metrics.kerning.split('\n').map((line) => line.split('|'));
    const character = String.fromCodePoint(left);
    const amounts = new Map<number, number>();
    for (const [lefts, rights, amount] of this.classes) {
      if (lefts.includes(character)) for (const right of rights) amounts.set(right.charCodeAt(0), Number(amount));
    }
    this.kerningAfter.set(left, amounts);
    return amounts;
  }
}

/** The faces that every PDF reader and PostScript printer has. */
export const STANDARD_FACES: ReadonlyMap<string, Face> = new Map(
  METRICS.map((metrics) => [metrics.name, new StandardFace(metrics)]),
);
