import { alternatives, integer, pairs, quotes, text } from '../../document/settings/kinds.js';
import type { SettingGroup, ValuesOf } from '../../document/settings/setting.js';

/** The settings that text and Info both have, each under its own prefix. */
export const FIXED_WIDTH_SETTINGS = {
  'indent-code': integer(2, 'How much further than the text a code paragraph is indented.'),
  'list-indent': integer(1, 'The columns before the bullet or number of a list item.'),
  'listitem-indent': integer(3, 'The columns from the bullet or number of a list item to its text.'),
  'list-suffix': text('.', 'What follows the number of a list item.'),
  bullet: alternatives(['\u2022', '-'], 'What marks an item of a bulleted list.'),
  rule: alternatives(['\u2500', '-'], 'What is repeated to draw `\\rule`.'),
  quotes: quotes([
    ['\u2018', '\u2019'],
    ['`', "'"],
  ]),
  emphasis: pairs([['_', '_']], 'What surrounds emphasised text.'),
  strong: pairs([['*', '*']], 'What surrounds strong text.'),
};

export type FixedWidthSettings = ValuesOf<SettingGroup<string, typeof FIXED_WIDTH_SETTINGS>>;
