import type { Format } from '../format.js';
import { winhelpSettings } from './settings.js';

export const winhelpFormat: Format<typeof winhelpSettings> = {
  settings: winhelpSettings,
  draws: ['lineBreak'],
  footnotesAfter: 'section',
  load: () => import('./render.js'),
};
