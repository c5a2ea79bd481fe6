import type { Format } from '../format.js';
import { fileNames } from './file-names.js';
import { winhelpSettings } from './settings.js';

export const winhelpFormat: Format<typeof winhelpSettings> = {
  settings: winhelpSettings,
  draws: ['lineBreak'],
  footnotesAfter: 'section',
  load: () => import('./render.js'),
  filesNamed(name) {
    const { help, contents } = fileNames(name);
    return { entry: help, isOther: (path) => path === contents };
  },
};
