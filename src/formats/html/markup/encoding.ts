// Escapes text, and turns pages into bytes.
import type { Charset } from '../../../source/charsets/charset.js';
import type { Verbatim } from '../kinds.js';

const ENTITIES: readonly [string, string][] = [
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
];

const ASCII_CHARACTERS = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
const ALL_ASCII = ASCII_CHARACTERS.join('');

export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

/**
 * A page is normally built as a string with a character for each byte. Verbatim settings then need no translation,
 * and making the file is a plain copy. HTML5, and a charset with shift states, are built in Unicode and encoded whole.
 */
export class Encoding {
  private readonly isWhole: boolean;
  private readonly hasSpecial: RegExp;
  private readonly everySpecial: RegExp;
  private readonly escapes = new Map(ENTITIES);

  constructor(
    readonly charset: Charset,
    isUnicode = false,
  ) {
    this.isWhole = isUnicode || charset.isStateful === true;
    const specialAscii = `&<>${this.alteredAscii()}`;
    this.hasSpecial = new RegExp(`[${specialAscii}\\x80-\\uffff]`);
    this.everySpecial = new RegExp(`[${specialAscii}\\x80-\\u{10ffff}]`, 'gu');
  }

  text(text: string): string {
    return this.hasSpecial.test(text) ? text.replace(this.everySpecial, this.escape) : text;
  }

  attribute(text: string): string {
    return this.text(text).replaceAll('"', '&quot;');
  }

  verbatim(setting: Verbatim | undefined): string {
    if (!setting) return '';
    return this.isWhole ? setting.text : setting.bytes;
  }

  finish(page: string): Uint8Array {
    return this.isWhole ? this.charset.encode(page) : Buffer.from(page, 'latin1');
  }

  private readonly escape = (character: string): string => {
    let escaped = this.escapes.get(character);
    if (escaped === undefined) {
      escaped = this.charset.canEncode(character) ? this.encode(character) : `&#${character.codePointAt(0)};`;
      this.escapes.set(character, escaped);
    }
    return escaped;
  };

  private encode(text: string): string {
    return this.isWhole ? text : latin1(this.charset.encode(text));
  }

  /** The ASCII characters that the charset lacks or has moved, as Shift-JIS has `~` and `\`, for use in a pattern. */
  private alteredAscii(): string {
    if (this.encode(ALL_ASCII) === ALL_ASCII) return '';
    return ASCII_CHARACTERS.filter((character) => this.encode(character) !== character)
      .map((character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
      .join('');
  }
}
