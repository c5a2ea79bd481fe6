import type { Geometry } from './geometry.js';
import type { Styles } from './styles.js';
import type { Typesetter } from './typesetter.js';

/** What the parts of the layout work with. */
export interface Tools {
  readonly geometry: Geometry;
  readonly styles: Styles;
  readonly typesetter: Typesetter;
  readonly bullet: string;
}
