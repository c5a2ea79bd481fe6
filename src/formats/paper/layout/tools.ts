import type { Geometry } from './geometry.js';
import type { Look } from './look.js';
import type { Styles } from './styles.js';
import type { Typesetter } from './typesetter.js';

/** What the parts of the layout work with. */
export interface Tools {
  readonly geometry: Geometry;
  readonly styles: Styles;
  readonly typesetter: Typesetter;
  readonly bullet: string;
  readonly look: Look;
  /** Absent if the document has no use for it. */
  readonly added: typeof import('./added/index.js') | undefined;
}
