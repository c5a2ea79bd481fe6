// A source's text in the forms that the scanner reads.
import { isAscii } from '../runtime/bytes.js';
import { mayHaveUnspacedText } from './scripts.js';

export interface ScannedText {
  /** With a blank line added, so that the end of the file is the end of a paragraph like any other. */
  readonly padded: string;
  /** The same with a space for each line end and tab. Most runs of text are then just slices of it. */
  readonly flowed: string;
  /** Whether it may have a script without spaces, in which line ends need more care. */
  readonly isUnspaced: boolean;
}

/** Changes invisible characters before a text is read, but no offsets. */
export type Prepare = (text: string) => string;

const BLANK_LINE = '\n\n';
const SPACE = 0x20;
/** A carriage return, and the invisible characters of ASCII. */
const NEEDS_CARE = Buffer.from('\r\v\f\x1a');

/** Whether bytes are their own text, with nothing to decode or prepare. Most sources are. */
export function isPlain(bytes: Buffer): boolean {
  return isAscii(bytes) && !NEEDS_CARE.some((byte) => bytes.includes(byte));
}

export function scanText(text: string, prepare: Prepare): ScannedText {
  const padded = prepare(text + BLANK_LINE);
  const isAsciiText = Buffer.byteLength(padded) === padded.length;
  const flowed = isAsciiText ? flow(Buffer.from(padded, 'latin1'), padded) : padded.replace(/[\n\t]/g, ' ');
  return { padded, flowed, isUnspaced: mayHaveUnspacedText(padded) };
}

/** Takes under half the time of decoding the bytes and then `scanText`. */
export function scanPlain(plain: Buffer): ScannedText {
  const bytes = Buffer.concat([plain, Buffer.from(BLANK_LINE)]);
  const padded = bytes.toString('latin1');
  return { padded, flowed: flow(bytes, padded), isUnspaced: mayHaveUnspacedText(padded) };
}

/** Patching the bytes of ASCII text allocates a quarter of what `replace` does. */
function flow(bytes: Buffer, text: string): string {
  for (const blank of '\n\t') {
    for (let at = text.indexOf(blank); at >= 0; at = text.indexOf(blank, at + 1)) bytes[at] = SPACE;
  }
  return bytes.toString('latin1');
}
