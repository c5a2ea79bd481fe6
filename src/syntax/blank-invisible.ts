import { inlineCommand, paragraphCommand } from './commands/registry.js';
import { EMPTY, WIDE } from './invisible.js';

const HARMLESS = new RegExp(`[${EMPTY}${WIDE}]`);
const ALL_EMPTY = new RegExp(`[${EMPTY}]`, 'g');
const INDENT = new RegExp(`(?<![^\\n])[ \\t]*[${EMPTY}${WIDE}][ \\t${EMPTY}${WIDE}]*|\\x1a(?=\\n*$)`, 'g');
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
