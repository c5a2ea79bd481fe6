// What a compiler keeps in memory of a document's last full build, so that an edit of prose costs only the sections that
// it touches. Any other edit, and any doubt, leads to a full build and a new draft.
import type { Position, Problem } from '../../diagnostics/problem.js';
import type { ImageFile, Section } from '../../document/model.js';
import type { Reuse } from '../../formats/format.js';
import { nest } from '../../syntax/nest.js';
import type { Segment } from '../../syntax/segment.js';
import { isCurrent, type Analysis } from '../analysis.js';
import type { Inputs } from '../inputs/load.js';
import type { Output } from '../render.js';
import type { CompileRequest } from '../request.js';
import { keyOf, type Cache, type Key } from './cache.js';
import { documentKey } from './document-key.js';

/** Measured: a resolved document and its plan take about this much heap for each byte of their output. */
const BYTES_PER_OUTPUT_BYTE = 3;

/** The cache's entries for the full build, which later ones are stored as changes to. */
export interface FullBuild {
  readonly summaryKey: Key;
  readonly outputKey: Key;
  readonly output: Output;
}

/** What a format has worked out from the document, each part with the sections whose prose it shows. */
export class Memo {
  private readonly kept = new Map<unknown, { readonly sections: Parameters<Reuse>[1]; readonly value: unknown }>();

  readonly reuse: Reuse = <Value>(key: unknown, sections: Parameters<Reuse>[1], compute: () => Value) => {
    if (!this.kept.has(key)) this.kept.set(key, { sections, value: compute() });
    return this.kept.get(key)?.value as Value;
  };

  forget(changed: ReadonlySet<Section | undefined>): void {
    for (const [key, { sections }] of this.kept) if (sections.some((each) => changed.has(each))) this.kept.delete(key);
  }
}

export interface Draft {
  readonly segments: readonly Segment[];
  readonly analysis: Analysis;
  readonly images: readonly ImageFile[];
  readonly memo: Memo;
  readonly fullBuild: FullBuild;
}

/** Where a document's draft is kept. */
export class DraftSlot {
  private readonly key: Key;

  private constructor(
    private readonly cache: Cache,
    private readonly request: CompileRequest,
    private readonly inputs: Inputs,
  ) {
    const { hash } = documentKey(request, []);
    this.key = keyOf(['draft', hash, inputs.map.layout, [...request.formats.keys()], request.baseName], false);
  }

  /** None if the build has a format that needs a fresh document, or a transform, which may change anything. */
  static of(cache: Cache, request: CompileRequest, inputs: Inputs): DraftSlot | undefined {
    const needsNoMore = [...request.formats].every(
      ([name, format]) => format.isRevisable || request.deferred.has(name),
    );
    const canRevise = needsNoMore && !request.extensions.some(({ transform }) => transform);
    return canRevise ? new DraftSlot(cache, request, inputs) : undefined;
  }

  keep(draft: Draft): void {
    const size = [...draft.fullBuild.output.blobs, ...draft.images.map(({ contents }) => contents)].reduce(
      (sum, { length }) => sum + length,
      0,
    );
    this.cache.set(this.key, { data: { draft }, blobs: [], size: size * BYTES_PER_OUTPUT_BYTE });
  }

  /** The last draft, brought up to date if only prose has changed. No other build can have it until it is kept again. */
  async takeRevised(): Promise<Draft | undefined> {
    const { inputs, request } = this;
    const slot = this.cache.get<{ draft?: Draft }>(this.key)?.data;
    const draft = slot?.draft;
    if (!draft) return undefined;
    slot.draft = undefined;

    const { summary, resolved, blocks: before } = draft.analysis;
    const fileOf = (position: Position): Position | undefined => inputs.map.fileAt(position)?.base;
    const edited = editedFiles(draft.segments, inputs.segments);
    const hasMoved = ({ position, notes = [] }: Problem): boolean =>
      [position, ...notes.map((note) => note.position)].some((place) => edited.has(fileOf(place)));
    if (summary.problems.some(hasMoved)) return undefined;

    const { reviseDocument } = await import('../../document/revise.js');
    let isNested = true;
    const blocks = nest(inputs.segments, () => (isNested = false)).concat(request.settings);
    const dates = new Map(summary.dates);
    const changed =
      isNested &&
      reviseDocument(resolved.document, before, blocks, {
        fileOf,
        formatDate: (format) => dates.get(format) ?? '',
        claimedSettings: request.claimedSettings,
        hasDeclaredCharset: () => true,
      });
    // This comes last, since it reads the images that the old text named.
    if (!changed || !(await isCurrent(summary, inputs, request))) return undefined;
    draft.memo.forget(changed);
    return { ...draft, segments: inputs.segments, analysis: { ...draft.analysis, blocks } };
  }
}

/** By their bases. A file that has not changed has the very same segments. */
function editedFiles(before: readonly Segment[], after: readonly Segment[]): Set<Position | undefined> {
  const known = new Set(before);
  return new Set(after.filter((segment) => !known.has(segment)).map(({ base }) => base));
}
