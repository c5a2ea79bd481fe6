import { createRequire } from 'node:module';

interface Grammars {
  /** Each of highlight.js's grammars, followed by its other names. */
  readonly names: readonly string[];
  /** The grammars to which each hands parts of its text. */
  readonly embedded: Readonly<Partial<Record<string, string>>>;
}

/** scripts/code-languages.js generates the file, and the build copies it. It is read only when a language is named. */
export function loadGrammars(): Grammars {
  return createRequire(import.meta.url)('./grammars.json') as Grammars;
}
