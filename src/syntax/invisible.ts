// Characters that editors and `cat` leave in a file, and that its author cannot see.
import { isBuiltInCommand } from './commands.js';

/** Page and line separators, the end-of-file mark of DOS, zero-width spaces and the byte-order mark. */
const EMPTY = '\\v\\f\\x1a\\x85\\u200b\\u2028\\u2029\\u2060\\ufeff';
const WIDE = '\\xa0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000';
const HARMLESS = new RegExp(`[${EMPTY}${WIDE}]`);
const ALL_EMPTY = new RegExp(`[${EMPTY}]`, 'g');
const INDENT = new RegExp(`(?<![^\\n])[ \\t]*[${EMPTY}${WIDE}][ \\t${EMPTY}${WIDE}]*|\\x1a(?=\\n*$)`, 'g');
const LINE_START = /\n|\\(#|[A-Za-z0-9]+)(\{?)/y;

/** Matches any harmless characters, and the spaces between them. */
export const HARMLESS_RUN = new RegExp(`(?:[ \\t]*[${EMPTY}${WIDE}])*`, 'y');

/**
 * Puts spaces for the harmless characters that start a line, so that a line that looks blank is blank, and a command
 * that seems to start a paragraph does. A wide space that indents text is part of the text. No offset changes.
 */
export function blankInvisible(text: string): string {
  if (!HARMLESS.test(text)) return text;
  return text.replace(INDENT, (indent: string, offset: number) => {
    LINE_START.lastIndex = offset + indent.length;
    const [start, name, brace] = LINE_START.exec(text) ?? [];
    const isInline = brace !== '' && isBuiltInCommand(name ?? '', 'inline');
    const isBeforeText = start !== '\n' && (isInline || !isBuiltInCommand(name ?? ''));
    return isBeforeText ? indent.replace(ALL_EMPTY, ' ') : ' '.repeat(indent.length);
  });
}

const INVISIBLE = /(?![ \t\n\0])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/u;
const FARTHEST = 80;

/** Names the first invisible character in `text`, as in `U+200E`. */
function invisibleIn(text: string): string | undefined {
  const code = INVISIBLE.exec(text)?.[0].codePointAt(0);
  return code === undefined ? undefined : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A keyword or tag as a message shows it. */
export function showName(name: string): string {
  const invisible = invisibleIn(name);
  return invisible ? `\`${name}\`, which holds the invisible character ${invisible}` : `\`${name}\``;
}

/** The invisible character that nothing but white space separates from `offset`. */
export function invisibleBeside(text: string, offset: number): { name: string; offset: number } | undefined {
  let at = offset;
  if (!INVISIBLE.test(text.charAt(at))) {
    do at--;
    while (at > 0 && at > offset - FARTHEST && ' \t\n'.includes(text[at]));
  }
  const name = invisibleIn(text.charAt(at));
  return name === undefined ? undefined : { name, offset: at };
}
