import type { Problem } from '../diagnostics/problem.js';
import type { SourceFile } from '../source/source-file.js';
import { inlineCommand, paragraphCommand } from './commands/registry.js';
import { EMPTY, invisibleIn, WIDE } from './invisible.js';

const HARMLESS = new RegExp(`[${EMPTY}${WIDE}]`);
const ALL_EMPTY = new RegExp(`[${EMPTY}]`, 'g');
const INDENT = new RegExp(`(?<![^\\n])[ \\t]*[${EMPTY}${WIDE}][ \\t${EMPTY}${WIDE}]*|\\x1a(?=\\n*$)`, 'g');
const SEEMING_BLANK = new RegExp(`(?<![^\\n])[ \\t]*[${EMPTY}${WIDE}][ \\t${EMPTY}${WIDE}]*(?![^\\n])`, 'g');
const LINE_START = /\n|\\(#|[A-Za-z0-9]+)(\{?)/y;

/**
 * Puts spaces for the harmless characters that start a line, so that a line that looks blank is blank, and a command
 * that seems to start a paragraph does. A wide space that indents text is part of the text. No offset changes.
 */
export function blankInvisible(text: string): string {
  if (!HARMLESS.test(text)) return text;
  return text.replace(INDENT, (indent: string, offset: number) => {
    LINE_START.lastIndex = offset + indent.length;
    const [start, name = '', brace] = LINE_START.exec(text) ?? [];
    const isInlineName = inlineCommand(name)?.name === name;
    const isInline = brace !== '' && isInlineName;
    const isBeforeText = start !== '\n' && (isInline || !(isInlineName || paragraphCommand(name)));
    return isBeforeText ? indent.replace(ALL_EMPTY, ' ') : ' '.repeat(indent.length);
  });
}

export function hasSeemingBlankLine({ text }: SourceFile): boolean {
  return text.search(SEEMING_BLANK) >= 0;
}

/** For a file that was read without `blankInvisible`. */
export function seemingBlankLines({ text, base }: SourceFile): Problem[] {
  return Array.from(text.matchAll(SEEMING_BLANK), ({ 0: line, index }) => ({
    severity: 'warning',
    code: 'invisible-line',
    message: `this line holds the invisible ${invisibleIn(line)}, and does not end a paragraph, comment or macro`,
    position: base + index,
    end: base + index + line.length,
    help: 'the document builds only if such lines are text, as in Halibut: empty or remove each one',
  }));
}
