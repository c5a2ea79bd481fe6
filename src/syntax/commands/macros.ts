import type { Position } from '../../diagnostics/problem.js';
import { END, type Scanner } from '../scanner.js';
import type { InlineCommand, ParagraphCommand } from './command.js';
import { readArguments } from './forms.js';

const FIRST_TOKEN = /\\(?:[A-Za-z0-9]+|.)|[^ \t\n\\{}-]+-?|[^ \t\n]|/y;

export const DEFINE: ParagraphCommand = {
  name: 'define',
  args: 1,
  level: 'paragraph',
  help: 'A macro: its name, then its text.',
  parse(reader, use) {
    const { scanner } = reader;
    const name = readArguments(scanner, use, { args: 1, example: '{name} text' }, false).at(0);
    skipToText(scanner, use.position);
    const { position } = scanner;
    const text = scanner.readParagraph();
    if (!name) return;
    const definition = { position: use.position, end: name.end };
    reader.define({ name: name.text, text, position, end: scanner.end, definition });
  },
};

/** Halibut passes over whatever follows the name, expecting a space. We do the same, but say so. */
function skipToText(scanner: Scanner, position: Position): void {
  if (scanner.atParagraphEnd()) {
    const { end } = scanner;
    const help = 'write `\\.` as the text of a macro that should give nothing';
    const message = 'this macro has no text, so the next paragraph becomes its text';
    scanner.skipBlank();
    if (scanner.peek() !== END) scanner.warn({ code: 'macro-text', message, position, end, help });
  } else if (!scanner.skipSpace()) {
    const lost = scanner.position;
    const help = 'put a space after the name';
    scanner.readMatch(FIRST_TOKEN);
    scanner.warn({ code: 'macro-text', message: 'this is left out of the macro', position: lost, help });
    scanner.skipSpace();
  }
}

export const NOTHING: InlineCommand = {
  name: '.',
  args: 0,
  level: 'inline',
  help: "Nothing: it ends a macro's name.",
  parse: () => undefined,
  keepsSpace: () => true,
};
