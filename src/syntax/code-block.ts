import { reportNul } from './arguments.js';
import { CLOSE_BRACE, type Scanner } from './scanner.js';
import type { CodeBlock, CodeLine } from './tree.js';

/** Parses a paragraph of `\c` lines, the first of which is next. Nothing in them is markup. */
export function parseCodeBlock(scanner: Scanner): CodeBlock {
  const { position } = scanner;
  const lines: CodeLine[] = [];
  let canTakeEmphasis = false;
  let isReported = false;
  while (!scanner.atParagraphEnd() && scanner.peek() !== CLOSE_BRACE) {
    const name = scanner.peekCommand();
    const linePosition = scanner.position;
    if (name === 'c') {
      lines.push({ text: readRestOfLine(scanner), emphasis: undefined, position: linePosition });
    } else if (canTakeEmphasis && (name === 'e' || name === 's')) {
      // Halibut accepts an `\s` line here too, and shows nothing for it.
      const emphasis = readRestOfLine(scanner);
      if (name === 'e') lines[lines.length - 1] = { ...lines[lines.length - 1], emphasis };
    } else {
      const message = 'every line of a code paragraph must start with `\\c`';
      const help = 'add `\\c ` to this line, or a blank line before it';
      if (!isReported) scanner.error({ code: 'bad-code-line', message, position: linePosition, help });
      isReported = true;
      scanner.readLine();
    }
    canTakeEmphasis = name === 'c';
    scanner.skipSpace();
  }
  return { kind: 'codeBlock', position, lines };
}

/** Reads what follows a one-letter command and one space. */
function readRestOfLine(scanner: Scanner): string {
  const { position } = scanner;
  const line = scanner.readLine();
  if (line.includes('\0')) reportNul(scanner, position);
  return line.slice(line[2] === ' ' ? 3 : 2);
}
