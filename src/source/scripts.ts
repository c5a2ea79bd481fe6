// The scripts that put no spaces between words: those of Chinese and Japanese, Thai, Lao, Tibetan, Burmese and Khmer.
// Ranges are used because a pattern with Unicode properties is slow to compile, and every build has this one.

const SOUTHEAST_ASIAN = '\\u0e00-\\u109f\\u1780-\\u17ff';
/** With their punctuation and the full-width forms, but without Hangul, which has spaces. */
const EAST_ASIAN =
  '\\u{e0100}-\\u{e01ef}\\u2e80-\\u312f\\u3190-\\ua4cf\\uf900-\\ufaff\\ufe10-\\ufe1f\\ufe30-\\ufe6f\\uff00-\\uff9f\\uffe0-\\uffe6' +
  '\\u{1aff0}-\\u{1b16f}\\u{20000}-\\u{3ffff}';

export const UNSPACED = new RegExp(`[${EAST_ASIAN}${SOUTHEAST_ASIAN}]`, 'u');

/** Most such characters, as `\u` writes them. */
const ESCAPED = /\\u(?:0[eE]|[3-9])/;

export function mayHaveUnspacedText(source: string): boolean {
  return UNSPACED.test(source) || ESCAPED.test(source);
}

const UNSPACED_SCRIPTS = /^(?:Han[bist]|Jpan|Hira|Kana|Hrkt|Bopo|Yiii|Thai|Laoo|Tibt|Mymr|Khmr)$/;

/** The usual script of a language, such as `Latn`. It is empty if the tag is malformed or unknown. */
export function scriptOf(language: string): string {
  // The usual cases, which need not wait for `Intl` to load its data.
  if (language === '') return '';
  if (language === 'en') return 'Latn';
  try {
    return new Intl.Locale(language).maximize().script ?? '';
  } catch {
    return '';
  }
}

export function isUnspaced(language: string): boolean {
  return UNSPACED_SCRIPTS.test(scriptOf(language));
}
