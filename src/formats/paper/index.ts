import type { Format } from '../format.js';
import { pdfSettings, psSettings } from './settings.js';

export const pdfFormat: Format<typeof pdfSettings> = {
  settings: pdfSettings,
  draws: [],
  load: () => import('./pdf/render.js'),
};
export const psFormat: Format<typeof psSettings> = {
  settings: psSettings,
  draws: [],
  load: () => import('./ps/render.js'),
};
