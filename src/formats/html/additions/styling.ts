import type { Dialect } from '../markup/dialect.js';
import type { Look } from '../site.js';

/** Writes the attributes that style an element. The classes are public: docs/theme.md lists them. */
export class Styling {
  constructor(
    private readonly dialect: Dialect,
    private readonly look: Look,
  ) {}

  classes(...names: readonly (string | false | undefined)[]): string {
    const classes = names.flatMap((name) => (name ? `halibut-${name}` : []));
    return this.dialect.hasClasses && classes.length > 0 ? ` class="${classes.join(' ')}"` : '';
  }

  /** For what a fragment cannot do without, since it has no stylesheet. A page may be under a policy that forbids it. */
  inFragment(css: string): string {
    return this.look === 'fragment' ? ` style="${css}"` : '';
  }
}
