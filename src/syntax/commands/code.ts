import { reportNul } from '../arguments.js';
import { CLOSE_BRACE, OPEN_BRACE, type Scanner } from '../scanner.js';
import type { CodeLine } from '../tree.js';
import type { ParagraphCommand } from './command.js';
import { readArguments } from './forms.js';

export const CODE: ParagraphCommand = {
  name: 'c',
  args: 0,
  level: 'paragraph',
  help: 'A line of code. An \\e line below it marks bold (b) and italic (i).',
  beatsMacros: true,
  // At the end of a macro, its brace may be still to come.
  isMeant: ({ text, offset }) => offset + 2 < text.length && text.charCodeAt(offset + 2) !== OPEN_BRACE,
  parse(reader, { position }) {
    const lines = readLines(reader.scanner);
    reader.add({ kind: 'codeBlock', position, end: lines.at(-1)?.end, lines });
    reader.canContinue = false;
  },
};

export const CODE_LANGUAGE: ParagraphCommand = {
  name: 'code',
  args: 1,
  level: 'paragraph',
  help: 'The language of the lines of code that follow.',
  isAddition: true,
  parse(reader, use) {
    const { scanner } = reader;
    const language = readArguments(scanner, use, { args: 1, example: '{language}' }, false).at(0);
    scanner.skipSpace();
    if (!language) return;
    const { position } = use;
    reader.amendNext((block) => {
      if (block?.kind === 'codeBlock') return { ...block, position, language: language.text.trim() };
      const help = 'start each line of the code with `\\c`; within a paragraph, write `\\c{code}`';
      scanner.error({
        code: 'misplaced-command',
        message: 'no code follows this `\\code`',
        position,
        end: language.end,
        help,
      });
      return undefined;
    });
  },
};

/** Reads a paragraph of `\c` lines. Nothing in them is markup. */
function readLines(scanner: Scanner): CodeLine[] {
  const lines: CodeLine[] = [];
  let canTakeEmphasis = false;
  let isReported = false;
  while (!scanner.atParagraphEnd() && scanner.peek() !== CLOSE_BRACE) {
    const name = scanner.peekCommand();
    const { position } = scanner;
    if (name === 'c') {
      const text = readRestOfLine(scanner);
      lines.push({ text, emphasis: undefined, position, end: scanner.end });
    } else if (canTakeEmphasis && (name === 'e' || name === 's')) {
      // Halibut accepts an `\s` line here too, and shows nothing for it.
      const emphasis = readRestOfLine(scanner);
      if (name === 'e') lines[lines.length - 1] = { ...lines[lines.length - 1], emphasis };
    } else {
      const message = 'every line of a code paragraph must start with `\\c`';
      const help = 'add `\\c ` to this line, or a blank line before it';
      if (!isReported) scanner.error({ code: 'bad-code-line', message, position, end: scanner.endOfLine(), help });
      isReported = true;
      scanner.readLine();
    }
    canTakeEmphasis = name === 'c';
    scanner.skipSpace();
  }
  return lines;
}

/** Reads what follows a one-letter command and one space. */
function readRestOfLine(scanner: Scanner): string {
  const { position } = scanner;
  const line = scanner.readLine();
  if (line.includes('\0')) reportNul(scanner, position);
  return line.slice(line[2] === ' ' ? 3 : 2);
}
