import { fileName, repeated } from '../../document/settings/kinds.js';
import { defineSettings } from '../../document/settings/setting.js';
import { onlyAs, verbatim } from '../html/kinds.js';
import { helpPageSettings, moderniseContentsDepth } from '../html/settings.js';

export const CONTENTS_NAME = 'contents.hhc';
export const INDEX_NAME = 'index.hhk';

const CHM_ONLY = ['chm-'];

export const chmSettings = defineSettings({
  prefixes: ['chm-', 'htmlall-'],
  modernise: moderniseContentsDepth,
  settings: {
    filename: onlyAs(CHM_ONLY, fileName('output.chm', 'The help file.')),
    'contents-name': onlyAs(
      CHM_ONLY,
      verbatim('{name}', 'The name of the contents inside the help file.', CONTENTS_NAME),
    ),
    'index-name': onlyAs(CHM_ONLY, verbatim('{name}', 'The name of the index inside the help file.', INDEX_NAME)),
    'extra-file': onlyAs(
      CHM_ONLY,
      repeated(
        '{file name}{name inside}',
        'A file to put in the help file, under its own name unless another is given. May be repeated.',
      ),
    ),
    ...helpPageSettings,
  },
});
