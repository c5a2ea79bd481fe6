import type { Format } from '../format.js';
import { manSettings } from './settings.js';

export const manFormat: Format<typeof manSettings> = {
  settings: manSettings,
  draws: ['lineBreak', 'table'],
  load: () => import('./render.js'),
};
