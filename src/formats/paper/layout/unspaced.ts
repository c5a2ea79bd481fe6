import { hasUnspacedText, withLinesJoined } from '../../../document/join-lines.js';
import type { Document } from '../../../document/model.js';
import type { Quirks } from '../../../document/quirks.js';
import type { BreakFinder } from '../../../layout/runs.js';
import { scriptOf } from '../../../source/scripts.js';
import type { RenderContext } from '../../format.js';

interface Prepared {
  readonly document: Document;
  readonly quirks: Quirks;
  readonly withBreaks?: BreakFinder;
}

/** Print joins and breaks Chinese and the like in a document of any language but Korean, whose ideographs have spaces. */
export async function prepareUnspaced(
  document: Document,
  { quirks, general, fonts }: RenderContext,
): Promise<Prepared> {
  // The standard fonts have no such characters, so without others only their fallback text is printed.
  if (fonts.length === 0 || !hasUnspacedText(document) || scriptOf(general.language) === 'Kore')
    return { document, quirks };
  const { withBreaks } = await import('../../../layout/unicode-breaks.js');
  return withLinesJoined({ document, quirks, withBreaks });
}
