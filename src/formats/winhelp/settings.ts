import { alternatives, fileName, quotes, repeated, text } from '../../document/settings/kinds.js';
import { defineSettings } from '../../document/settings/setting.js';

export const winhelpSettings = defineSettings({
  prefixes: ['winhelp-'],
  settings: {
    filename: fileName('output.hlp', 'The help file; `.hlp` is added if missing. A `.cnt` file is written beside it.'),
    bullet: alternatives(['\u2022', '-'], 'The bullet of a list item.'),
    quotes: quotes([
      ['\u2018', '\u2019'],
      ['"', '"'],
    ]),
    'contents-titlepage': text('Title page', 'What the contents file calls the first topic.'),
    'section-suffix': text(': ', 'What stands between the number of a section and its title.'),
    'list-suffix': text('.', 'What follows the number of a list item.'),
    topic: repeated('{name}', 'A name by which a program can open the section that this stands in.'),
  },
});
