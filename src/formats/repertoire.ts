import type { Position, Report } from '../diagnostics/problem.js';
import type { Pair } from '../document/settings/kinds.js';
import type { Charset } from '../source/charsets/charset.js';
import { MissingCharacters } from './missing-characters.js';
import { withEquivalents } from './plain-equivalents.js';

/** The first of a setting's choices that the output can hold in full, or else the last. */
export function preferred<Choice extends string | Pair>(
  choices: readonly Choice[],
  canHold: (text: string) => boolean,
): Choice {
  return choices.find((choice) => [choice].flat().every((text) => canHold(text))) ?? choices[choices.length - 1];
}

/** The characters that an output can hold. */
export class Repertoire {
  private readonly missing: MissingCharacters;

  /** @param format The prefix of the format's settings, such as `text`. */
  constructor(
    format: string,
    charset: Charset,
    report: Report,
    readonly canHold = (text: string): boolean => charset.canEncode(text),
  ) {
    const output = `the ${format} output's charset, ${charset.name}`;
    this.missing = new MissingCharacters(report, output, `set \`\\cfg{${format}-charset}{UTF-8}\``);
  }

  /** `text` with equivalents for what the output cannot hold. What has none is left out, and warned about. */
  keep(text: string, position: Position, isEscape = false): string {
    if (this.canHold(text)) return text;
    const plain = isEscape ? text : withEquivalents(text, this.canHold);
    this.missing.check(plain, position, this.canHold);
    return plain.replace(/./gsu, (character) => (this.canHold(character) ? character : ''));
  }

  /** The first alternative that the output can hold, or else what it can hold of the last. */
  choose(alternatives: readonly string[], position: Position): string {
    return this.keep(preferred(alternatives, this.canHold), position);
  }

  choosePair(pairs: readonly Pair[], position: Position): Pair {
    const [open, close] = preferred(pairs, this.canHold);
    return [this.keep(open, position), this.keep(close, position)];
  }
}
