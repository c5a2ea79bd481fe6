// What a compiler keeps in memory of a document's last full build, so that an edit of prose costs only the sections that
// it touches. Any other edit, and any doubt, leads to a full build and a new draft.
import type { ImageFile, Section } from '../../document/model.js';
import type { Reuse } from '../../formats/format.js';
import type { Inputs } from '../inputs/load.js';
import type { Output } from '../render.js';
import type { CompileRequest } from '../request.js';
import { revise, type Analysed } from '../revision.js';
import { keyOf, type Cache, type Key } from './cache.js';
import { documentKey } from './document-key.js';

/** Measured: a resolved document and its plan take about this much heap for each byte of their output. */
const BYTES_PER_OUTPUT_BYTE = 3;

/** The cache's entries for the full build, which later ones are stored as changes to. */
interface FullBuild {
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

export interface Draft extends Analysed {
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

    const revision = await revise(draft, draft.analysis.summary.problems, inputs, request);
    if (!revision) return undefined;
    draft.memo.forget(revision.changed);
    return { ...draft, segments: inputs.segments, analysis: revision.analysis };
  }
}
