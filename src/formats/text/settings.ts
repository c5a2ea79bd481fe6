import { alternatives, boolean, charset, fileName, integer, perLevel, text } from '../../document/settings/kinds.js';
import { defineSettings, type ValuesOf } from '../../document/settings/setting.js';
import { ASCII } from '../../source/charsets/index.js';
import { FIXED_WIDTH_SETTINGS } from '../fixed-width/settings.js';
import { alignment } from './alignment.js';

export const textSettings = defineSettings({
  prefixes: ['text-'],
  settings: {
    filename: fileName('output.txt', 'The name of the file.'),
    charset: charset(ASCII, 'The charset of the file. A character that it lacks gives way to its fallback text.'),
    width: integer(68, 'The width of the text, not counting `text-indent`.'),
    indent: integer(7, 'The width of the left margin, where section numbers stand.'),
    'indent-preamble': boolean(false, 'Whether what precedes the first chapter has the left margin too.'),
    ...FIXED_WIDTH_SETTINGS,
    'title-align': alignment('centre', 'Where the title stands. `leftplus` is after the left margin.'),
    'title-underline': alternatives(['\u2550', '='], 'What is repeated under the title.'),
    'chapter-align': alignment('left', 'Where a chapter heading stands.'),
    'chapter-underline': alternatives(['\u203e', '-'], 'What is repeated under a chapter heading.'),
    'chapter-numeric': boolean(false, 'Whether a chapter heading has its number without the word "Chapter".'),
    'chapter-shownumber': boolean(true, 'Whether a chapter heading has its number.'),
    'chapter-suffix': text(': ', 'What stands between the number and the title of a chapter.'),
    'section-align': perLevel(alignment('leftplus', 'Where a section heading stands.')),
    'section-underline': perLevel(alternatives([''], 'What is repeated under a section heading.')),
    'section-numeric': perLevel(boolean(true, 'Whether a section heading has its number without the word "Section".')),
    'section-shownumber': perLevel(boolean(true, 'Whether a section heading has its number.')),
    'section-suffix': perLevel(text(' ', 'What stands between the number and the title of a section.')),
    versionid: boolean(true, 'Whether the version IDs are listed at the end.'),
  },
});

export type TextSettings = ValuesOf<typeof textSettings>;
