import { characterNamed, reportNul } from '../arguments.js';
import { OPEN_BRACE, type Scanner } from '../scanner.js';
import type { InlineCommand } from './command.js';

export const CHARACTER: InlineCommand = {
  name: 'u',
  variants: /^u[0-9a-fA-F]+$/,
  args: 0,
  level: 'inline',
  help: 'The character with this hex code, then any fallback text in braces.',
  parse(reader, { name, position }, out) {
    const { scanner, isFallback } = reader;
    const first = characterNamed(name);
    if (first === undefined) {
      const help = "write the character's code, as in `\\u00e9`; no longer name can start with `u`";
      scanner.error({ code: 'unknown-command', message: '`\\u` needs one to four hex digits', position, help });
    }
    if (first === '\0') reportNul(scanner, position, name);
    const text = first && first + readLowSurrogateAfter(scanner, first);
    reader.start();
    reader.isFallback = true;
    const fallback = scanner.peek() === OPEN_BRACE ? reader.parseChildren() : undefined;
    reader.isFallback = isFallback;
    if (text) out.push({ kind: 'character', position, end: scanner.end, text, fallback });
  },
};

/** `\u` has four digits, so a character beyond U+FFFF is written as a pair. */
function readLowSurrogateAfter(scanner: Scanner, first: string): string {
  const name = /[\ud800-\udbff]/.test(first) ? (scanner.peekCommand() ?? '') : '';
  if (!/^u[dD][c-fC-F]..$/.test(name)) return '';
  scanner.skipCommand(name);
  return characterNamed(name) ?? '';
}

function unbreakable(name: string, text: string, help: string): InlineCommand {
  const parse: InlineCommand['parse'] = (reader, { position }, out) =>
    reader.add({ kind: 'unbreakable', position, end: reader.scanner.end, text }, out);
  return { name, args: 0, level: 'inline', help, parse };
}

export const UNBREAKABLES = [
  unbreakable('-', '-', 'A hyphen at which no line breaks.'),
  unbreakable('_', ' ', 'A space at which no line breaks.'),
];
