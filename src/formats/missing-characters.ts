import type { Position, Report } from '../diagnostics/problem.js';

/** Warns once about each character that an output has had to leave out. */
export class MissingCharacters {
  private readonly seen = new Set<string>();

  /**
   * @param output What cannot hold the characters, such as "the text output's charset, ASCII".
   * @param remedy What to change, such as "set `\cfg{text-charset}{UTF-8}`".
   */
  constructor(
    private readonly report: Report,
    private readonly output: string,
    private readonly remedy: string,
  ) {}

  /** Warns about the characters of `text`, which starts at `position`, that `canHold` refuses. */
  check(text: string, position: Position, canHold: (character: string) => boolean): void {
    for (const character of text) {
      if (this.seen.has(character) || canHold(character)) continue;
      this.seen.add(character);
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
      const fallback = code.length > 4 ? '' : `, or give it fallback text: \`\\u${code}{...}\``;
      this.report({
        severity: 'warning',
        code: 'missing-character',
        message: `${/\p{C}/u.test(character) ? '' : `\`${character}\` `}(U+${code}) is not in ${this.output}, and is left out`,
        position,
        subject: character,
        help: this.remedy + fallback,
      });
    }
  }
}
