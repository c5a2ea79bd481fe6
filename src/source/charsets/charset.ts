export interface DecodedText {
  /** Invalid bytes become U+FFFD, except that a character cut off by the end of the input is dropped. */
  readonly text: string;
  /** The offset in `text` of the first place where the bytes were invalid. */
  readonly firstInvalid?: number;
}

export interface Codec {
  /** Set where a character's bytes depend on what comes before, as with shift states and byte-order marks. */
  readonly isStateful?: boolean;
  /** Whether every character of `text` is in the repertoire. */
  canEncode(text: string): boolean;
  /** Encodes `text` as a whole file. Leaves out the characters that are not in the repertoire. */
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): DecodedText;
}

export interface Charset extends Codec {
  /** The name that `--list-charsets` shows. */
  readonly name: string;
  /** The name that an HTML page declares. */
  readonly mimeName: string;
}
