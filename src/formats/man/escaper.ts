import type { Position, Report } from '../../diagnostics/problem.js';
import type { Charset } from '../../source/charsets/charset.js';
import { byteEncoder } from '../byte-text.js';
import { withEquivalents } from '../plain-equivalents.js';
import { Repertoire } from '../repertoire.js';
import { CHARACTER_NAMES } from './character-names.js';

/** The string that the page defines for an apostrophe that stays straight. */
export const APOSTROPHE = '\\*(Aq';

/** Where text stands, which decides how it is escaped. */
export interface EscapeMode {
  /** In a quoted argument of a macro. */
  readonly isArgument?: boolean;
  /** Meant to be typed as it is shown: hyphens are minus signs, and apostrophes are straight. */
  readonly isLiteral?: boolean;
  /** Made of words, so that spaces and hyphens are left for roff to break at. */
  readonly isBreakable?: boolean;
}

const NO_BREAK_SPACE = '\xa0';
/** Stands for `\br` until the lines are ended. */
export const LINE_BREAK = '\0';

const SPECIAL = /[\\`'"\n -]/g;
const SPECIAL_IN_WORDS = /[\\`'"\n]/g;

/** Turns text into the roff that shows it, as a character for each byte. */
export class Escaper {
  readonly repertoire: Repertoire;
  private readonly encode: (text: string) => string;

  constructor(
    private readonly charset: Charset,
    report: Report,
  ) {
    const hasCharacter = (character: string): boolean => CHARACTER_NAMES.has(character) || charset.canEncode(character);
    const canHold = (text: string): boolean => charset.canEncode(text) || Array.from(text).every(hasCharacter);
    this.repertoire = new Repertoire('man', charset, report, canHold);
    this.encode = byteEncoder(charset);
  }

  escape(text: string, position: Position, mode: EscapeMode, isEscape = false): string {
    if (this.charset.canEncode(text)) return escapeBytes(this.encode(text), mode);
    const { canHold } = this.repertoire;
    const write = (part: string): string => this.escapeWithNames(this.repertoire.keep(part, position, isEscape), mode);
    if (isEscape || canHold(NO_BREAK_SPACE)) return write(text);
    return withEquivalents(text, (part) => part === NO_BREAK_SPACE || canHold(part))
      .split(NO_BREAK_SPACE)
      .map(write)
      .join('\\ ');
  }

  private escapeWithNames(text: string, mode: EscapeMode): string {
    let roff = '';
    let encodable = '';
    for (const character of text) {
      const name = CHARACTER_NAMES.get(character);
      if (name === undefined || this.charset.canEncode(character)) {
        encodable += character;
      } else {
        roff += escapeBytes(this.encode(encodable), mode) + name;
        encodable = '';
      }
    }
    return roff + escapeBytes(this.encode(encodable), mode);
  }
}

function escapeBytes(bytes: string, { isArgument, isLiteral, isBreakable }: EscapeMode): string {
  return bytes.replace(isBreakable ? SPECIAL_IN_WORDS : SPECIAL, (special) => {
    switch (special) {
      case '\\':
        return '\\e';
      case '-':
        return isLiteral ? '\\-' : '\\(hy';
      case "'":
        return isLiteral ? APOSTROPHE : special;
      case '"':
        return isArgument ? '""' : special;
      case '\n':
        return isArgument ? ' ' : special;
      default:
        return `\\${special}`;
    }
  });
}

/** What must precede `text` at the start of a line, so that it is not taken for a request. */
export function guard(text: string): string {
  return text.startsWith('.') || text.startsWith("'") ? '\\&' : '';
}

/**
 * Ends lines of text. Guarding the source is not enough: a dot or an apostrophe can come to the front when the
 * character before it is left out, or is a line feed, and a closing quotation mark is written as an apostrophe.
 */
export function textLines(roff: string): string {
  if (roff.includes(LINE_BREAK))
    return roff
      .split(LINE_BREAK)
      .map((line) => textLines(line || '\\&'))
      .join('.br\n');
  return `${guard(roff)}${roff.replace(/\n(?=[.'])/g, '\n\\&')}\n`;
}
