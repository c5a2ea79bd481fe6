import { commonLigature, traitsOfName, type Face, type Traits } from './face.js';
import { CHARACTERS, GLYPH_NAMES, METRICS } from './generated/standard-metrics.js';

const glyphNames = GLYPH_NAMES.split(' ');
const indexOf = (codePoint: number): number => CHARACTERS.indexOf(String.fromCodePoint(codePoint));

interface KerningClass {
  readonly lefts: string;
  readonly rights: string;
  readonly amount: number;
}

/** Unpacks its metrics only as they are asked for, since a document uses few of them. */
class StandardFace implements Face {
  readonly name: string;
  readonly traits: Traits;
  readonly ligature = commonLigature;
  private widths: Int16Array | undefined;
  private classes: readonly KerningClass[] | undefined;
  private readonly classesAfter = new Map<number, readonly KerningClass[]>();

  constructor(private readonly metrics: (typeof METRICS)[number]) {
    this.name = metrics.name;
    this.traits = traitsOfName(metrics.name);
  }

  width(codePoint: number): number | undefined {
    this.widths ??= Int16Array.from(this.metrics.widths.split(' '), Number);
    const index = indexOf(codePoint);
    return index < 0 ? undefined : this.widths[index];
  }

  kerning(left: number, right: number): number {
    const character = String.fromCodePoint(right);
    const classes = this.classesAfter.get(left) ?? this.findClasses(left);
    return classes.find(({ rights }) => rights.includes(character))?.amount ?? 0;
  }

  glyphName(codePoint: number): string {
    return glyphNames[indexOf(codePoint)];
  }

  private findClasses(left: number): readonly KerningClass[] {
    this.classes ??= this.metrics.kerning.split('\n').map((line) => {
      const [lefts, rights, amount] = line.split('|');
      return { lefts, rights, amount: Number(amount) | 0 };
    });
    const character = String.fromCodePoint(left);
    const classes = this.classes.filter(({ lefts }) => lefts.includes(character));
    this.classesAfter.set(left, classes);
    return classes;
  }
}

/** The faces that every PDF reader and PostScript printer has. */
export const STANDARD_FACES: ReadonlyMap<string, Face> = new Map(
  METRICS.map((metrics) => [metrics.name, new StandardFace(metrics)]),
);
