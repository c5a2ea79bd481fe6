// Finds the commands in a text, with the places of their plain arguments. Unlike the parser it expands nothing, so it
// sees names where they are typed: in a macro's text, or in a command that is not yet finished.
import { characterNamed } from '../syntax/arguments.js';

/** Offsets in one text. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** What stands between its braces. */
export interface TypedArgument extends Extent {
  readonly text: string;
  /** False if it breaks off, at the paragraph's end or at a brace within it. */
  readonly isClosed: boolean;
}

/** The backslash and the name. */
export interface TypedCommand extends Extent {
  readonly name: string;
  readonly args: readonly TypedArgument[];
}

const COMMAND = /\\(u[0-9a-fA-F]{0,4}|[A-Za-z0-9]+|[-_\\{}#.|<^]|)/g;
const ARGUMENT = /\{((?:[^\\{}\n]|\\[^\n]|\n(?![ \t]*\n))*)(\}?)/y;
const SPACE_BEFORE_ARGUMENT = /(?:[ \t]*(?:\n[ \t]*)?(?=\{))?/y;
const REST_OF_CODE = /[^\n]*(?:\n[ \t]*\\[ces](?![A-Za-z0-9])[^\n]*)*/y;
const REST_OF_PARAGRAPH = /[^\n]*(?:\n(?![ \t]*\n)[^\n]*)*/y;
const ESCAPE_OR_BRACE = /\\.|[{}]/gs;

/** The commands that have no text, and so may have spaces between their arguments. */
const SPACED = ['cfg', 'nocite', 'include'];

/** In order, and without those in comments and code. Every line of `text` ends in LF. */
export function commandsIn(text: string): TypedCommand[] {
  const commands: TypedCommand[] = [];
  COMMAND.lastIndex = 0;
  for (let match = COMMAND.exec(text); match; match = COMMAND.exec(text)) {
    const [, name] = match;
    const end = COMMAND.lastIndex;
    const hasBrace = text[end] === '{';
    if (name === '#') COMMAND.lastIndex = hasBrace ? endOfBraces(text, end) : after(REST_OF_PARAGRAPH, text, end);
    if (name === 'c' && !hasBrace) COMMAND.lastIndex = after(REST_OF_CODE, text, end);
    commands.push({ name, start: match.index, end, args: /^\w/.test(name) ? argumentsAt(text, end, name) : [] });
  }
  return commands;
}

export function holds({ start, end }: Extent, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The command whose name or argument is at `offset`, and that argument's index. The innermost wins. */
export function commandAt(
  commands: readonly TypedCommand[],
  offset: number,
): { command: TypedCommand; index?: number } | undefined {
  for (const command of commands.filter(({ start }) => start < offset).reverse()) {
    if (offset <= command.end) return { command };
    const index = command.args.findIndex((arg) => holds(arg, offset));
    if (index >= 0) return { command, index };
  }
  return undefined;
}

function argumentsAt(text: string, offset: number, name: string): TypedArgument[] {
  const args: TypedArgument[] = [];
  for (let at = offset; args.at(-1)?.isClosed !== false; at = ARGUMENT.lastIndex) {
    ARGUMENT.lastIndex = SPACED.includes(name) ? after(SPACE_BEFORE_ARGUMENT, text, at) : at;
    const match = ARGUMENT.exec(text);
    if (!match) break;
    const start = match.index + 1;
    args.push({ start, end: start + match[1].length, text: unescaped(match[1]), isClosed: match[2] !== '' });
  }
  return args;
}

function unescaped(written: string): string {
  return written
    .replace(/[ \t\n]+/g, ' ')
    .replace(/\\(u[0-9a-fA-F]{1,4}|[-_\\{}])/g, (_, name: string) => characterNamed(name) ?? name.replace('_', ' '));
}

function after(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}

function endOfBraces(text: string, offset: number): number {
  ESCAPE_OR_BRACE.lastIndex = offset;
  for (let depth = 0, match; (match = ESCAPE_OR_BRACE.exec(text));) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return ESCAPE_OR_BRACE.lastIndex;
  }
  return text.length;
}
