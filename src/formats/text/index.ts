import type { Format } from '../format.js';
import { textSettings } from './settings.js';

export const textFormat: Format<typeof textSettings> = {
  settings: textSettings,
  draws: ['lineBreak', 'table'],
  load: () => import('./render.js'),
};
