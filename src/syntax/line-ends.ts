// A line end in text is a space. Between two characters of Chinese or the like it should be nothing, but that depends
// on the format and the settings, and a parse is cached without regard to those. So a text remembers its line ends.
import type { ParsedInline, Text } from './tree.js';

/** The field is ours alone. Text in a file with no such script never has it. */
export interface WrappedText extends Text {
  /** The text with a line feed for each space that was a line end. */
  readonly lines?: string;
}

const WHITE_SPACE = /[ \t\n]+/g;
const MAY_JOIN = /(?:^|[^\0-\x7f])\n(?:$|[^\0-\x7f])/;

/** What `lines` is for some text as it was written, if any of its line ends could matter. */
export function linesOf(written: string): string | undefined {
  if (!written.includes('\n')) return undefined;
  const lines = written.replace(WHITE_SPACE, (space) => (space.includes('\n') ? '\n' : ' '));
  return MAY_JOIN.test(lines) ? lines : undefined;
}

/** Gives a new text its line ends. It is `added`, after `previous` if that is text too. */
export function keepLineEnds(
  text: ParsedInline,
  previous: ParsedInline | undefined,
  added: string,
  lines: string | undefined,
): void {
  const before: WrappedText | undefined = previous?.kind === 'text' ? previous : undefined;
  if (lines === undefined && before?.lines === undefined) return;
  Object.assign(text, { lines: (before?.lines ?? before?.text ?? '') + (lines?.slice(-added.length) ?? added) });
}

/** The text with a line feed for each line end. A transform may have changed its words, or cut a space from its end. */
export function withLineEnds({ text, lines }: WrappedText): string {
  if (lines === undefined) return text;
  const spaces = lines.match(/[ \n]/g) ?? [];
  let count = 0;
  const marked = text.replace(/ /g, () => spaces[count++] ?? ' ');
  return count === spaces.length || lines.replaceAll('\n', ' ').startsWith(text) ? marked : text;
}
