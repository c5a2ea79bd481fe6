import type { Quirks } from '../../document/quirks.js';
import { DIALECTS, type Dialect } from './markup/dialect.js';
import type { PageSettings } from './settings.js';

/** Two separate things decide how pages are written: what the version of HTML allows, and whether to copy Halibut. */
export interface Manner {
  readonly dialect: Dialect;
  /** Whether to behave as Halibut does where that is odd. It is needed only where Halibut has bytes to match. */
  readonly mimicsHalibut: boolean;
  readonly quirks: Quirks;
}

export function mannerOf({ version }: PageSettings, quirks: Quirks): Manner {
  return { dialect: DIALECTS[version], mimicsHalibut: version !== 'html5', quirks };
}
