// Print runs from left to right with a glyph for each character, which is wrong for some scripts.
import type { Position, Report } from '../../../diagnostics/problem.js';

/** Hebrew. No earlier script has the need. */
export const FIRST_UNSHAPED = 0x590;

const RIGHT_TO_LEFT = 'Hebrew Arabic Syriac Thaana Nko Samaritan Mandaic Adlam Hanifi_Rohingya';
const SHAPED =
  'Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer ' +
  'Mongolian Tagalog Limbu Buginese Tai_Tham Balinese Sundanese Batak Lepcha Syloti_Nagri Phags_Pa Saurashtra Rejang ' +
  'Javanese Cham Tai_Viet Meetei_Mayek Brahmi Kaithi Chakma Sharada Grantha Newa Tirhuta Siddham Modi Takri';
/** The blocks that Unicode keeps for the older scripts that run from right to left. */
const OLD_RIGHT_TO_LEFT = /[\u{10800}-\u{10fff}\u{1e800}-\u{1edff}]/u;

interface Script {
  readonly name: string;
  readonly pattern: RegExp;
  readonly need: string;
}

function scriptsThatNeed(need: string, names: string): Script[] {
  return names
    .split(' ')
    .map((name) => ({ name: name.replace('_', ' '), pattern: new RegExp(`\\p{sc=${name}}`, 'u'), need }));
}

/** Warns once about each such script, where it is first printed. */
export class UnshapedScripts {
  private readonly checked = new Set<number>();
  private readonly reported = new Set<Script>();
  private scripts: readonly Script[] | undefined;

  constructor(private readonly report: Report) {}

  check(codePoint: number, position: Position): void {
    if (this.checked.has(codePoint)) return;
    this.checked.add(codePoint);
    const character = String.fromCodePoint(codePoint);
    // Punctuation, ligatures and ideographs are far more common, and need no list.
    if (/[\u1d00-\ua7ff\uac00-\ufb06\uff00-\uffff]/.test(character)) return;
    const script = (this.scripts ??= [
      ...scriptsThatNeed('runs from right to left', RIGHT_TO_LEFT),
      ...scriptsThatNeed('needs its letters shaped', SHAPED),
      { name: 'this script', pattern: OLD_RIGHT_TO_LEFT, need: 'runs from right to left' },
    ]).find(({ pattern }) => pattern.test(character));
    if (!script || this.reported.has(script)) return;
    this.reported.add(script);
    this.report({
      severity: 'warning',
      code: 'unsupported-script',
      message: `${script.name} ${script.need}, which PDF and PostScript output cannot do, so it is printed wrongly`,
      position,
      subject: character,
      help: 'build HTML with `\\cfg{language}`, and print that from a browser',
    });
  }
}
