import type { Document, IndexMark, Inline } from '../../document/model.js';
import { runsOf } from '../../layout/runs.js';
import { displayWidth } from '../../layout/width.js';
import { spaces } from '../fixed-width/drawing.js';
import type { InlineSetter } from '../fixed-width/inlines.js';
import type { OutputSize } from '../output-size.js';
import { noteTo, oneLine, type NodeNames } from './node-names.js';

/** The least gap between a term and its first reference. */
const GAP = 2;

/** A line for each node that each term is in, with the references starting at `column`. */
export function indexLines(
  document: Document,
  inlines: InlineSetter,
  names: NodeNames,
  size: OutputSize,
  column: number,
): string {
  const unlisted = new Set([...document.titles, ...document.versionIds].flatMap(marksIn));
  let text = '';
  for (const { term, marks, position } of document.index) {
    if (term.length === 0) continue;
    let lead = oneLine(inlines.line(term));
    for (const section of new Set(marks.filter((mark) => !unlisted.has(mark)).map((mark) => mark.section))) {
      const gap = spaces(Math.max(column - displayWidth(lead), GAP));
      text += size.counted(`${lead}${gap}${noteTo(names.of(section))}\n`, position);
      lead = '';
    }
  }
  return text;
}

function marksIn(inlines: readonly Inline[]): IndexMark[] {
  return runsOf(inlines).flatMap((run) => (run.kind === 'indexMark' ? [run.node] : []));
}
