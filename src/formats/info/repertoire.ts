import type { Position, Report } from '../../diagnostics/problem.js';
import type { Charset } from '../../source/charsets/charset.js';
import { MissingCharacters } from '../missing-characters.js';
import { Repertoire } from '../repertoire.js';
import { NODE_SEPARATOR } from './files.js';

/** The charset's characters, less the one that starts a node, which Info has no way to escape. */
export class InfoRepertoire extends Repertoire {
  private readonly separators: MissingCharacters;

  constructor(charset: Charset, report: Report) {
    super('info', charset, report, (text) => charset.canEncode(text) && !text.includes(NODE_SEPARATOR));
    this.separators = new MissingCharacters(report, 'the characters that Info text can hold', 'remove it');
  }

  override keep(text: string, position: Position, isEscape = false): string {
    if (this.canHold(text)) return text;
    this.separators.check(text, position, (character) => character !== NODE_SEPARATOR);
    return super.keep(text.replaceAll(NODE_SEPARATOR, ''), position, isEscape);
  }
}
