import type { Charset, Codec } from './charset.js';

export interface NamedCharset extends Charset {
  readonly aliases: readonly string[];
}

/** @param aliases Names besides the other two, with a space between each. Case and punctuation do not matter. */
export function named(name: string, mimeName: string, aliases: string, codec: Codec): NamedCharset {
  return { name, mimeName, aliases: aliases === '' ? [] : aliases.split(' '), ...codec };
}
