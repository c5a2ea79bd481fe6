// Finds what to print for the characters that a font lacks: another spelling, or another font's glyph.
import type { Position, Report } from '../../../diagnostics/problem.js';
import { MissingCharacters } from '../../missing-characters.js';
import { withEquivalents } from '../../plain-equivalents.js';
import type { Font, Glyph } from './font.js';
import type { Styles } from './styles.js';

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

export class Speller {
  /** Most of the words that come here are bullets and quotation marks, again and again. */
  private readonly spellings = new Map<Font, Map<string, string>>();
  private readonly missing = new Map<Font, MissingCharacters>();

  constructor(
    private readonly styles: Styles,
    private readonly report: Report,
  ) {}

  /** `word` with equivalents for what no font has. Accents are composed wherever a font has the letter. */
  spell(word: string, font: Font): string {
    let known = this.spellings.get(font);
    if (!known) this.spellings.set(font, (known = new Map<string, string>()));
    let spelling = known.get(word);
    if (spelling === undefined) known.set(word, (spelling = respell(word, [font, ...this.styles.fallbacksOf(font)])));
    return spelling;
  }

  /** Gives nothing, and a warning, if no fallback font has the character either. */
  substitute(codePoint: number, font: Font, position: Position): Glyph | undefined {
    if (codePoint === SPACE || codePoint === NO_BREAK_SPACE) return this.styles.space(font);
    for (const fallback of this.styles.fallbacksOf(font)) {
      const glyph = fallback.glyph(codePoint);
      if (glyph) return glyph;
    }
    let missing = this.missing.get(font);
    if (!missing) {
      const remedy = 'add a font that has it to the inputs and name it in `\\cfg{paper-fallback-fonts}`';
      this.missing.set(font, (missing = new MissingCharacters(this.report, `the font ${font.face.name}`, remedy)));
    }
    missing.check(String.fromCodePoint(codePoint), position, () => false);
    return undefined;
  }
}

function respell(word: string, fonts: readonly Font[]): string {
  const canPrint = (text: string): boolean =>
    [...text].every((character) => ' \xa0\xad'.includes(character) || fonts.some((font) => font.has(character)));
  const isBest = (text: string): boolean =>
    canPrint(text) && (text.length === 1 || text === text.normalize() || !canPrint(text.normalize()));
  return withEquivalents(word, isBest);
}
