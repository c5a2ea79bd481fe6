import { alternatives, boolean, fileName, integer, quotes } from '../../document/settings/kinds.js';
import { defineSettings, type ValuesOf } from '../../document/settings/setting.js';
import { byteCharset } from '../byte-text.js';

export const manSettings = defineSettings({
  prefixes: ['man-'],
  settings: {
    filename: fileName('output.1', 'The name of the file.'),
    charset: byteCharset(
      'The charset of the page. A character that it lacks is written by its roff name, if it has one.',
    ),
    // It is read as alternatives are: an empty argument ends the list.
    identity: alternatives([''], 'The arguments of `.TH`: usually name, manual section, date, suite and author.'),
    headnumbers: boolean(false, 'Whether headings have their numbers.'),
    mindepth: integer(0, 'How many levels of heading are left out, from chapters down.'),
    bullet: alternatives(['\u2022', 'o'], 'What marks an item of a bulleted list.'),
    rule: alternatives(['\u2500', '-'], 'The character that draws `\\rule` on a terminal.'),
    quotes: quotes([
      ['\u2018', '\u2019'],
      ['"', '"'],
    ]),
  },
});

export type ManSettings = ValuesOf<typeof manSettings>;
