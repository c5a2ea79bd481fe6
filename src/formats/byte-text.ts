// Several formats have ASCII markup around text that they treat as bytes: roff escapes them, and Info counts them.
// They are built as strings with a character for each byte.
import { charset } from '../document/settings/kinds.js';
import { BadSetting, type Setting } from '../document/settings/setting.js';
import type { Charset } from '../source/charsets/charset.js';
import { ASCII } from '../source/charsets/index.js';

const BEYOND_PLAIN_ASCII = /[^\n -~]/;

/** A character for each byte of the UTF-8. */
export function utf8Bytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

/** Gives a function that encodes text in `target`, as a character for each byte. */
export function byteEncoder(target: Charset): (text: string) => string {
  const encode = (text: string): string => Buffer.from(target.encode(text)).toString('latin1');
  const sample = String.fromCharCode(...Array(0x80).keys()).replace(new RegExp(BEYOND_PLAIN_ASCII, 'g'), '');
  if (encode(sample) !== sample) return encode;
  return (text) => (BEYOND_PLAIN_ASCII.test(text) ? encode(text) : text);
}

/** The charset of such a format. The wide units of UTF-16, or the header of ISO-2022-KR, would break the markup. */
export function byteCharset(description: string): Setting<Charset, string> {
  const setting = charset(ASCII, description);
  return {
    ...setting,
    read(directive, current) {
      const found = setting.read(directive, current);
      if (found.encode(' ').length === 1) return found;
      throw new BadSetting(`cannot be ${found.name}: this format is read byte by byte`, {
        severity: 'error',
        code: 'unsuitable-charset',
        help: 'use UTF-8',
      });
    },
  };
}
