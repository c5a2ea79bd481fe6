import type { Report } from '../../../diagnostics/problem.js';
import type { FontFile } from '../../format.js';
import { loadFaces } from './catalogue.js';

/** The PostScript names of the standard faces, then of those in `fonts`. */
export async function listFonts(fonts: readonly FontFile[], report: Report): Promise<string[]> {
  return [...(await loadFaces(fonts, report)).keys()];
}
