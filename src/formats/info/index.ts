import type { Format } from '../format.js';
import { infoSettings } from './settings.js';

export const infoFormat: Format<typeof infoSettings> = {
  settings: infoSettings,
  draws: ['lineBreak', 'table'],
  load: () => import('./render.js'),
  filesNamed: (name) => ({ isOther: (path) => path.replace(/-\d+$/, '') === name }),
};
