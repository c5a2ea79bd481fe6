import { scriptOf } from '../../../source/scripts.js';
import type { PageSettings } from '../settings.js';

const RIGHT_TO_LEFT_SCRIPTS = /^(?:Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

export interface PageLanguage {
  /** As a tag. It is empty if the pages name none. */
  readonly language: string;
  readonly isRightToLeft: boolean;
}

export function pageLanguage({ version, lang }: PageSettings, general: string): PageLanguage {
  const language = version === 'html5' ? (lang ?? (general || 'en')) : version === 'html3.2' ? '' : general;
  return { language, isRightToLeft: RIGHT_TO_LEFT_SCRIPTS.test(scriptOf(language)) };
}
