// Characters that editors and `cat` leave in a file, and that its author cannot see.

/** Page and line separators, the end-of-file mark of DOS, zero-width spaces and the byte-order mark. */
export const EMPTY = '\\v\\f\\x1a\\x85\\u200b\\u2028\\u2029\\u2060\\ufeff';
export const WIDE = '\\xa0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000';

/** Matches any harmless characters, and the spaces between them. */
export const HARMLESS_RUN = new RegExp(`(?:[ \\t]*[${EMPTY}${WIDE}])*`, 'y');

const INVISIBLE = /(?![ \t\n\0])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/u;
const FARTHEST = 80;

/** Names the first invisible character in `text`, as in `U+200E`. */
export function invisibleIn(text: string): string | undefined {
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
