import type { Document } from '../workspace/document.js';
import type { Source } from '../workspace/source.js';

/** What a request is about. */
export interface Cursor {
  readonly document: Document;
  readonly source: Source;
  readonly offset: number;
}
