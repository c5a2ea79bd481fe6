import { ASCII } from '../../source/charsets/index.js';
import { charset, pairs, text } from './kinds.js';
import { defineSettings } from './setting.js';

/** The settings that apply to every format. */
export const generalSettings = defineSettings({
  prefixes: [''],
  settings: {
    chapter: text('Chapter', 'What a chapter is called.'),
    section: text('Section', 'What a section is called.'),
    appendix: text('Appendix', 'What an appendix is called.'),
    contents: text('Contents', 'What the table of contents is called.'),
    index: text('Index', 'What the index is called.'),
    quotes: pairs([], 'Quotation marks for every format, as pairs in order of preference.'),
    'input-charset': {
      ...charset(ASCII, 'The charset of the rest of this file. Until it is declared, a file is read as UTF-8.'),
      shownDefault: '',
    },
  },
});
