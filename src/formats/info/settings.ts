import { alternatives, fileName, integer, perLevel, repeated, text } from '../../document/settings/kinds.js';
import { defineSettings, type ValuesOf } from '../../document/settings/setting.js';
import { byteCharset } from '../byte-text.js';
import { FIXED_WIDTH_SETTINGS } from '../fixed-width/settings.js';

const LARGEST_FILE_SIZE = 2 ** 31 - 1;

/** Stands for the level in what `info-underline` becomes. No document can hold this character. */
const EVERY_LEVEL = '\0';

const underline = alternatives(['-'], 'What is repeated under a section heading. Below level 0, the default is a dot.');
const underlineByLevel = perLevel(underline, [['-'], ['.']]);
const sectionUnderline: typeof underlineByLevel = {
  ...underlineByLevel,
  read(directive, current) {
    const [level, ...args] = directive.args;
    if (level !== EVERY_LEVEL) return underlineByLevel.read(directive, current);
    return current.map((value) => underline.read({ ...directive, args }, value));
  },
};

export const infoSettings = defineSettings({
  prefixes: ['info-'],
  settings: {
    filename: fileName('output.info', 'The name of the main file. The others add `-1`, `-2` and so on to it.'),
    'max-file-size': integer(
      65536,
      'The bytes after which a new file is begun. With 0 or less, there is only one file.',
      {
        min: -Infinity,
        max: LARGEST_FILE_SIZE,
      },
    ),
    charset: byteCharset('The charset of the files. A character that it lacks gives way to its fallback text.'),
    width: integer(70, 'The width of the text.'),
    'index-width': integer(40, 'The column at which the references of the index start.'),
    ...FIXED_WIDTH_SETTINGS,
    'section-suffix': text(': ', 'What stands between the number and the title of a heading.'),
    underline: alternatives(['*'], 'What is repeated under the title. It also sets the underline of every heading.'),
    'chapter-underline': alternatives(['='], 'What is repeated under a chapter heading.'),
    'section-underline': sectionUnderline,
    'title-underline': alternatives(['*'], 'Has no effect, as in Halibut 1.3: use `text-title-underline`.'),
    'dir-entry': repeated(
      '{section}{short name}{long name}{keyword}',
      "An entry for the system's `dir` file. With a keyword, it leads to that section.",
    ),
  },
  modernise(directive) {
    // As in Halibut, the text format's setting holds here too.
    if (directive.name === 'text-title-underline') return [{ ...directive, name: 'info-underline' }];
    if (directive.name !== 'info-underline') return undefined;
    return [
      directive,
      { ...directive, name: 'info-chapter-underline' },
      { ...directive, name: 'info-section-underline', args: [EVERY_LEVEL, ...directive.args] },
    ];
  },
});

export type InfoSettings = ValuesOf<typeof infoSettings>;
