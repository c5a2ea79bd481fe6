import { ADDED_KINDS } from '../../document/simplify.js';
import type { Format } from '../format.js';
import { htmlSettings } from './settings.js';

export const htmlFormat: Format<typeof htmlSettings> = {
  settings: htmlSettings,
  draws: ADDED_KINDS,
  isRevisable: true,
  load: () => import('./render.js'),
};

/** The body alone, to be put into another page. */
export const htmlFragmentFormat: Format<typeof htmlSettings> = {
  settings: htmlSettings,
  draws: ADDED_KINDS,
  load: () => import('./fragment.js'),
};
