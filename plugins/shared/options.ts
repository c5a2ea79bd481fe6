// The options that the adapters have in common. These names are permanent.
import type { CacheOption, CompileOptions, Input } from '../../src/index.js';

/** What may differ from one document to the next. */
export interface DocumentOptions extends Omit<
  CompileOptions,
  'inputs' | 'defer' | 'cwd' | 'formatFolders' | 'allowOutside' | 'overlay'
> {
  /**
   * Where a document's files go, within the tool's output folder. It may hold `[name]`, `[dir]`, `[format]` and
   * `[hash]`. Default `docs/[name]`, or `[dir]` in Gulp.
   */
  readonly outDir?: string;
  /** Inputs that come before every document: shared settings, macros, fonts. */
  readonly before?: readonly Input[];
  /** Inputs that come after every document. */
  readonly after?: readonly Input[];
}

export interface AdapterOptions extends DocumentOptions {
  /** What relative paths start from. Default the tool's own project folder. */
  readonly cwd?: string;
  /** `true` (the default) for `node_modules/.cache/halibut-js`, the path of a folder, `'memory'`, or `false`. */
  readonly cache?: CacheOption;
  /** `false` for a server build: the same URLs, and no files. */
  readonly emit?: boolean;
}

export interface ImportOptions {
  /** The address of the output folder, such as a CDN's. By default the tool's own rule applies. */
  readonly publicPath?: string;
  /** Writes a declaration beside each imported document, so that a wrong keyword in `href()` fails type checking. */
  readonly dts?: boolean;
}

/** Its options replace the adapter's, except that `config` and `define` add to them. */
export interface NamedDocument extends DocumentOptions {
  /** Sources and fonts, in order. */
  readonly inputs: readonly Input[];
}

export interface NamedDocumentOptions {
  /** Documents to emit without an import, by name. */
  readonly documents?: Readonly<Record<string, NamedDocument>>;
}

export type FilterPattern = string | RegExp | readonly (string | RegExp)[];

export interface FilterOptions {
  /** Only files that match are compiled. Globs start from `cwd`. */
  readonly include?: FilterPattern;
  /** Files that match are left to other plugins. */
  readonly exclude?: FilterPattern;
}

export interface BundlerOptions extends AdapterOptions, ImportOptions, NamedDocumentOptions, FilterOptions {}
