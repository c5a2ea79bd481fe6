// Columns on today's terminals. `displayWidth` keeps to Halibut's table, which is older than emoji.
import { displayWidth } from '../../layout/width.js';

const PICTURE = String.raw`(?:\p{Emoji}[\ufe0f\p{Emoji_Modifier}]|\p{Emoji_Presentation})`;
/** A flag, or pictures joined into one. */
const EMOJI = String.raw`\p{Regional_Indicator}{2}|${PICTURE}(?:\u200d(?:${PICTURE}|\p{Extended_Pictographic}))*`;
const LATER_WIDE = String.raw`[\ua960-\ua97c\ufe10-\ufe19\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}]`;
/** Terminals show a soft hyphen. */
const ZERO_WIDTH = String.raw`(?!\xad)[\p{Mn}\p{Me}\p{Cf}]`;

/** The columns that printable text takes. */
export function terminalWidth(text: string): number {
  // Compiling Unicode's classes takes milliseconds, so plain text does without.
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = new RegExp(`${EMOJI}|${LATER_WIDE}`, 'gu');
  return displayWidth(text.replace(wide, '  ').replace(new RegExp(ZERO_WIDTH, 'gu'), ''));
}
