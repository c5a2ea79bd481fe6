import type { Format } from '../format.js';
import { pdfSettings, psSettings } from './settings.js';

const DRAWN = ['lineBreak', 'image', 'imageBlock', 'footnote', 'note', 'table', 'figure'] as const;

export const pdfFormat: Format<typeof pdfSettings> = {
  settings: pdfSettings,
  draws: DRAWN,
  load: () => import('./pdf/render.js'),
};
export const psFormat: Format<typeof psSettings> = {
  settings: psSettings,
  draws: DRAWN,
  load: () => import('./ps/render.js'),
};
