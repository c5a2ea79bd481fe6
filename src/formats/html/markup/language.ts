import type { Site } from '../site.js';

const RIGHT_TO_LEFT = /^(?:Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** The attributes of `<html>` that give its language and direction, each after a space. */
export function languageAttributes({ language, encoding, dialect, settings }: Site): string {
  if (!dialect.isHtml5 && (language === '' || settings.version === 'html3.2')) return '';
  const tag = encoding.attribute(language);
  return ` lang="${tag}"${dialect.isXml ? ` xml:lang="${tag}"` : ''}${runsRightToLeft(language) ? ' dir="rtl"' : ''}`;
}

function runsRightToLeft(language: string): boolean {
  // The usual case, which need not wait for `Intl` to load its data.
  if (language === 'en') return false;
  try {
    return RIGHT_TO_LEFT.test(new Intl.Locale(language).maximize().script ?? '');
  } catch {
    // `html-lang` takes any text.
    return false;
  }
}
