import type { generalSettings } from '../document/settings/general.js';
import type { ConfigOf } from '../document/settings/setting.js';
import { chmFormat } from './chm/index.js';
import type { Format } from './format.js';
import { htmlFormat, htmlFragmentFormat } from './html/index.js';
import { infoFormat } from './info/index.js';
import { manFormat } from './man/index.js';
import { pdfFormat, psFormat } from './paper/index.js';
import { textFormat } from './text/index.js';
import { winhelpFormat } from './winhelp/index.js';

export const HALIBUT_FORMATS = {
  text: textFormat,
  html: htmlFormat,
  man: manFormat,
  info: infoFormat,
  pdf: pdfFormat,
  ps: psFormat,
  chm: chmFormat,
  winhelp: winhelpFormat,
} satisfies Record<string, Format>;

export const BUILT_IN_FORMATS = { ...HALIBUT_FORMATS, 'html-fragment': htmlFragmentFormat };

export type BuiltInFormat = keyof typeof BUILT_IN_FORMATS;

type Groups = typeof generalSettings | (typeof BUILT_IN_FORMATS)[BuiltInFormat]['settings'];
type ConfigOfAll<Group> = (Group extends Groups ? (config: ConfigOf<Group>) => void : never) extends (
  config: infer All,
) => void
  ? All
  : never;

export type BuiltInConfig = ConfigOfAll<Groups>;
