import type { BibliographyEntry, Section } from './model.js';

/** Facts about the source that are no part of the document, but that some of Halibut's formats show. */
export interface Quirks {
  /** The headings after which stands no paragraph at all, not even a setting. Undefined stands for the preamble. */
  readonly bare: ReadonlySet<Section | undefined>;
  /** Where each title stands: before `blocks[index]` of its section, or of the preamble. */
  readonly titlePlaces: readonly { readonly section: Section | undefined; readonly index: number }[];
  /** The bibliography entries that are left out. Each still uses up an anchor in HTML. */
  readonly uncited: readonly BibliographyEntry[];
}
