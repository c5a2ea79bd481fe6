import { ADDED_KINDS } from '../../document/simplify.js';
import type { Format } from '../format.js';
import { chmSettings } from './settings.js';

export const chmFormat: Format<typeof chmSettings> = {
  settings: chmSettings,
  draws: ADDED_KINDS,
  load: () => import('./render.js'),
};
