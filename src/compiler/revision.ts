// Brings an analysis up to date after an edit of prose, for a build's draft and for the language server.
import type { Position, Problem } from '../diagnostics/problem.js';
import { joinLinesIn } from '../document/join-lines.js';
import type { Section } from '../document/model.js';
import { isUnspaced } from '../source/scripts.js';
import { nest } from '../syntax/nest.js';
import type { Segment } from '../syntax/segment.js';
import { isCurrent, type Analysis } from './analysis.js';
import type { Inputs } from './inputs/load.js';
import type { CompileRequest } from './request.js';

export interface Analysed {
  readonly segments: readonly Segment[];
  readonly analysis: Analysis;
}

/**
 * Gives nothing if more than prose has changed, or if one of `problems` may have moved. Either way it uses up the resolved
 * document of `last`, whose files must have the same layout, and whose request the same options and no transform.
 */
export async function revise(
  last: Analysed,
  problems: readonly Problem[],
  inputs: Inputs,
  request: CompileRequest,
): Promise<{ analysis: Analysis; changed: ReadonlySet<Section | undefined> } | undefined> {
  const { summary, resolved, blocks: before, dateFormats } = last.analysis;
  const fileOf = (position: Position): Position | undefined => inputs.map.fileAt(position)?.base;
  const edited = editedFiles(last.segments, inputs.segments);
  const hasMoved = ({ position, notes = [] }: Problem): boolean =>
    [position, ...notes.map((note) => note.position)].some((place) => edited.has(fileOf(place)));
  const hasSameDates = String([...dateFormats]) === String([...inputs.dateFormats]);
  if (!hasSameDates || problems.some(hasMoved)) return undefined;

  const { reviseDocument } = await import('../document/revise.js');
  let isNested = true;
  const blocks = nest(inputs.segments, () => (isNested = false)).concat(request.settings);
  const dates = new Map(summary.dates);
  const changed =
    isNested &&
    reviseDocument(resolved, before, blocks, {
      fileOf,
      formatDate: (format) => dates.get(format) ?? '',
      claimedSettings: request.claimedSettings,
      hasDeclaredCharset: () => true,
    });
  // This comes last, since it reads the images that the old text named.
  if (!changed || !(await isCurrent(summary, inputs, request))) return undefined;
  if (isUnspaced(resolved.general.language))
    for (const section of changed) joinLinesIn(section?.blocks ?? resolved.document.preamble);
  return { analysis: { ...last.analysis, blocks }, changed };
}

/** By their bases. A file that has not changed has the very same segments. */
function editedFiles(before: readonly Segment[], after: readonly Segment[]): Set<Position | undefined> {
  const known = new Set(before);
  return new Set(after.filter((segment) => !known.has(segment)).map(({ base }) => base));
}
