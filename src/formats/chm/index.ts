import type { Format } from '../format.js';
import { chmSettings } from './settings.js';

export const chmFormat: Format<typeof chmSettings> = {
  settings: chmSettings,
  draws: [],
  load: () => import('./render.js'),
};
