import type { BreakFinder } from '../layout/runs.js';
import { isUnspaced } from '../source/scripts.js';
import type { RenderContext } from './format.js';

/** For a format that keeps Halibut's line breaks unless the document's language has no spaces. */
export async function breakFinderFor({ general }: RenderContext): Promise<BreakFinder | undefined> {
  return isUnspaced(general.language) ? (await import('../layout/unicode-breaks.js')).withBreaks : undefined;
}
