// Loaded only for a document that has code to colour.
import { expandTabs } from '../../../../layout/code-spans.js';
import { highlight, type Token } from '../../../../layout/highlight/index.js';
import type { CodeLine } from '../../../../syntax/tree.js';
import type { Colour } from '../frame.js';
import type { Span } from '../tools.js';

/** They are dark, since Courier's strokes are thin, and must survive a printer that has only black. */
const COLOUR_OF_TOKEN: Readonly<Record<Token, Colour>> = {
  comment: 0x57606a,
  keyword: 0xb31528,
  string: 0x0a6030,
  literal: 0x0550ae,
  function: 0x6639ba,
  type: 0x8a3d00,
  property: 0x0550ae,
  variable: 0x8a3d00,
  meta: 0x6639ba,
  inserted: 0x0a6030,
  deleted: 0xb31528,
};

export function colourCode(lines: readonly CodeLine[], language: string): Span[][] {
  return highlight({ lines, language }).map((spans) =>
    expandTabs(spans).map(({ text, mark }, index) => {
      const { token } = spans[index];
      return { text, mark, colour: token && COLOUR_OF_TOKEN[token] };
    }),
  );
}
