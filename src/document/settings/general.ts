import { ASCII } from '../../source/charsets/index.js';
import { charset, pairs, text } from './kinds.js';
import { languageTag } from './language.js';
import { added, defineSettings, type ValuesOf } from './setting.js';

/** The settings that apply to every format. */
export const generalSettings = defineSettings({
  prefixes: [''],
  settings: {
    language: added(languageTag("The document's language, as a tag such as `de` or `zh-Hant`.")),
    chapter: text('Chapter', 'What a chapter is called.'),
    section: text('Section', 'What a section is called.'),
    appendix: text('Appendix', 'What an appendix is called.'),
    contents: text('Contents', 'What the table of contents is called.'),
    index: text('Index', 'What the index is called.'),
    figure: added(text('Figure', 'What a captioned image is called.')),
    table: added(text('Table', 'What a captioned table is called.')),
    example: added(text('Example', 'What captioned code is called.')),
    note: added(text('Note', 'The label of `\\note`.')),
    tip: added(text('Tip', 'The label of `\\tip`.')),
    important: added(text('Important', 'The label of `\\important`.')),
    warning: added(text('Warning', 'The label of `\\warning`.')),
    caution: added(text('Caution', 'The label of `\\caution`.')),
    'code-language': added({
      ...text('', 'The language of later code that has no `\\code`. As an option, it holds from the start.'),
      syntax: '{language}',
    }),
    quotes: pairs([], 'Quotation marks for every format, as pairs in order of preference.'),
    'input-charset': {
      ...charset(ASCII, 'The charset of the rest of this file. Until it is declared, a file is read as UTF-8.'),
      shownDefault: '',
    },
  },
});

export type GeneralSettings = ValuesOf<typeof generalSettings>;
