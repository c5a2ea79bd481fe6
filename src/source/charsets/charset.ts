export interface DecodedText {
  /** Invalid bytes become U+FFFD. */
  readonly text: string;
  /** The offset in `text` of the first U+FFFD that stands for invalid bytes. */
  readonly firstInvalid?: number;
}

export interface Charset {
  /** The name that `--list-charsets` shows. */
  readonly name: string;
  /** The name that an HTML page declares. */
  readonly mimeName: string;
  /** Whether every character of `text` is in the repertoire. */
  canEncode(text: string): boolean;
  /** Leaves out the characters that are not in the repertoire. */
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): DecodedText;
}
