import { BadSetting, type Setting } from './setting.js';

/** A BCP 47 tag in its canonical form, or empty until one is given. */
export function languageTag(description: string): Setting<string, string> {
  return {
    description,
    syntax: '{tag}',
    shownDefault: '',
    initial: '',
    read({ args: [given = ''] }) {
      const tag = canonicalTag(given);
      if (tag !== undefined) return tag;
      const meant = canonicalTag(given.replace(/[.@].*/, '').replaceAll('_', '-'));
      throw new BadSetting(`cannot be \`${given}\`, which is not a language tag`, {
        help: meant === undefined ? 'use a tag such as `de`, `pt-BR` or `zh-Hant`' : `write \`${meant}\``,
      });
    },
  };
}

function canonicalTag(tag: string): string | undefined {
  // The grammar allows `english`, but no language has so long a code.
  if (!/^[a-z]{2,3}(?:-|$)/i.test(tag)) return undefined;
  try {
    return new Intl.Locale(tag).toString();
  } catch {
    return undefined;
  }
}
