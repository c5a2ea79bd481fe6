// Titles and index terms as HTML Help has them: plain text in Windows-1252, whatever the charset of the pages.
import type { Inline } from '../../../document/model.js';
import { runsOf, textOfRun, type Run } from '../../../layout/runs.js';
import { WINDOWS_1252 } from '../../../source/charsets/index.js';
import { withEquivalents } from '../../plain-equivalents.js';
import { Encoding } from '../markup/encoding.js';
import type { Site } from '../site.js';

/** As many characters as the help compiler takes in a name. */
const SHORT_NAME = /^.{0,255}/su;
/** Stands for a space that does not break. It is a noncharacter, which Unicode keeps for such private use. */
const FIXED_SPACE = '\ufdd0';

const encoding = new Encoding(WINDOWS_1252);

const plain = (text: string): string => withEquivalents(text, (part) => WINDOWS_1252.canEncode(part));

export class HelpName {
  private readonly text: string;

  constructor({ quotes }: Site, name: readonly Inline[] | string) {
    function textOf(run: Run): string {
      if ('node' in run) return '';
      if (run.kind !== 'symbol') return plain(textOfRun(run, quotes));
      if (run.fallback && !WINDOWS_1252.canEncode(run.text)) return run.fallback.map(textOf).join('');
      return (run.isEscape ? run.text : plain(run.text)).replaceAll(' ', FIXED_SPACE);
    }
    const whole = typeof name === 'string' ? plain(name) : runsOf(name).map(textOf).join('');
    this.text = SHORT_NAME.exec(whole)?.[0] ?? '';
  }

  /** For an attribute in a sitemap. */
  get escaped(): string {
    const pieces = this.text.split(FIXED_SPACE);
    return pieces.map((piece) => encoding.attribute(piece)).join('&nbsp;');
  }

  /** A character for each byte. What Windows-1252 lacks is still written as an entity. */
  get unescaped(): string {
    return this.text.replaceAll(FIXED_SPACE, ' ').replace(/[^&<>]+/g, (safe) => encoding.text(safe));
  }
}
