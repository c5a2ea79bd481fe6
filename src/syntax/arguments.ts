// Arguments in braces that are not formatted text: keywords, addresses, settings, comments.
import type { Position, Span } from '../diagnostics/problem.js';
import { helpForDialect } from './dialects.js';
import { BACKSLASH, CLOSE_BRACE, END, OPEN_BRACE, type Scanner } from './scanner.js';

export interface Argument extends Span {
  readonly text: string;
  /** The same, with each `\u` as it was written. */
  readonly written: string;
}

const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ '\\': '\\', '{': '{', '}': '}', '-': '-', _: ' ' }),
);
const UP_TO_SPECIAL = /[^\\{}]*/y;

/** The character that a name such as `u00e9` stands for. */
export function characterNamed(name: string): string | undefined {
  return name.length > 1 && name[0] === 'u' ? String.fromCharCode(parseInt(name.slice(1), 16)) : undefined;
}

/** For Halibut, an empty argument ends a list. */
export function upToEmpty(args: readonly string[]): readonly string[] {
  return args.includes('') ? args.slice(0, args.indexOf('')) : args;
}

export function reportMissingBrace(scanner: Scanner, command: string, position: Position, example: string): void {
  scanner.error({
    code: 'missing-argument',
    message: `expected \`{\` after \`\\${command}\``,
    position,
    help: `write \`${example}\`, with no space before the brace`,
    notes: [{ message: 'expected here', position: scanner.position }],
  });
}

export function reportUnclosedBrace(
  scanner: Scanner,
  position: Position,
  end: Position,
  what: 'paragraph' | 'file',
): void {
  scanner.error({
    code: 'unclosed-brace',
    message: 'this brace is never closed',
    position,
    end: position + 1,
    help: 'add the closing `}`, or write `\\{` for a brace that is just text',
    notes: [{ message: `the ${what} ends here`, position: end }],
  });
}

/** @param name The command that stands for it, if it was not typed. */
export function reportNul(scanner: Scanner, position: Position, name?: string): void {
  scanner.error({
    code: 'null-character',
    message: 'the character U+0000 is not allowed',
    position,
    help: helpForDialect(name ?? '') ?? 'remove it',
    isShownOnce: name !== undefined,
  });
}

/**
 * Reads `{text}`. A paragraph's arguments may hold escapes; those of `\k`, `\W` and `\date` may not.
 * @param expand Replaces the command that is next by its text, if it is one that can stand here.
 */
export function readPlainArgument(
  scanner: Scanner,
  command: string,
  allowsEscapes: boolean,
  expand?: (name: string) => boolean,
): Argument {
  const { position } = scanner;
  const simple = scanner.readSimpleGroup();
  if (simple !== undefined) return { text: simple, written: simple, position, end: scanner.end };
  scanner.offset++;
  let text = '';
  let written = '';
  let depth = 0;
  let isReported = false;
  for (let code = scanner.peek(); code !== CLOSE_BRACE || depth > 0; code = scanner.peek()) {
    if (scanner.atParagraphEnd()) {
      if (scanner.skipSeemingEnd()) {
        text += ' ';
        written += ' ';
        continue;
      }
      reportUnclosedBrace(scanner, position, scanner.position, 'paragraph');
      return { text, written, position, end: scanner.end };
    }
    const run = scanner.readText();
    if (run !== '') {
      text += run;
      written += run;
      continue;
    }
    const name = scanner.peekCommand() ?? '';
    if (expand?.(name)) continue;
    const isNodes = scanner.takeNodes('inline') !== undefined;
    const escaped = allowsEscapes ? (ESCAPES.get(name) ?? characterNamed(name)) : undefined;
    if ((code === 0 && !isNodes) || escaped === '\0') {
      reportNul(scanner, scanner.position);
    } else if (escaped !== undefined) {
      text += escaped;
      written += ESCAPES.has(name) ? escaped : `\\${name}`;
    } else if (!isReported) {
      isReported = true;
      scanner.error({
        code: 'markup-in-argument',
        message: `this argument of \`\\${command}\` must be plain text`,
        position: scanner.position,
        end: scanner.endOfCommand(name),
        help: helpForDialect(name) ?? 'commands, macros and braces cannot be used here: is a `}` missing?',
      });
    }
    if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE) depth--;
    if (!isNodes) scanner.skipCommand(name);
  }
  scanner.offset++;
  return { text, written, position, end: scanner.end };
}

/** Reads `{source}` as it stands, with balanced braces and any blank lines in it. Undefined if it is never closed. */
export function readSourceArgument(scanner: Scanner): string | undefined {
  const { position } = scanner;
  scanner.offset++;
  let source = '';
  for (let depth = 1; ;) {
    source += scanner.readMatch(UP_TO_SPECIAL);
    const code = scanner.peek();
    if (code === END) {
      reportUnclosedBrace(scanner, position, scanner.endOfFile(), 'file');
      return undefined;
    }
    const piece = scanner.text.slice(scanner.offset, scanner.offset + (code === BACKSLASH ? 2 : 1));
    scanner.offset += piece.length;
    if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth === 0) return source;
    source += piece;
  }
}
