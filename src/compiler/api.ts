// The options and results of the public functions. These names are permanent.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { BuiltInConfig, BuiltInFormat } from '../formats/registry.js';
import type { Extension } from './extensions/extension.js';

/** A source or font that is given rather than read. */
export interface InlineInput {
  /** Names it in diagnostics, and is what its includes are relative to. */
  readonly path: string;
  /** A string is already decoded, so charset declarations in it change nothing. */
  readonly contents: string | Uint8Array;
}

/** A path, a glob, or contents with a path. */
export type Input = string | InlineInput;

/** A built-in format, or one that an extension adds. */
export type FormatName = BuiltInFormat | (string & {});

export type ConfigScalar = string | number | boolean;

/** One argument, the arguments of one directive, or those of several directives of the same name. */
export type ConfigValue = ConfigScalar | readonly ConfigScalar[] | readonly (readonly ConfigScalar[])[];

/** `\cfg` settings by name. Other names are those of extensions. */
export type Config = BuiltInConfig & { readonly [name: string]: ConfigValue | undefined };

export interface CompileOptions {
  /** Sources and fonts, in order. A glob's matches sort naturally, and leave out files that are already listed. */
  readonly inputs: readonly Input[];
  /** Default `['html']`. */
  readonly formats?: readonly FormatName[];
  /**
   * Those of `formats` to name but not render, for a server that compiles one when it is asked for. Each has its entry
   * in the manifest, and HTML links to it. HTML and an extension's format cannot be deferred, and are rendered as usual.
   */
  readonly defer?: readonly FormatName[];
  /** Settings, applied after those in the sources. As a list, each entry is a name followed by its arguments. */
  readonly config?: Config | readonly (readonly [name: string, ...args: ConfigScalar[]])[];
  /** Macros whose values are plain text. */
  readonly define?: Readonly<Record<string, string | number>>;
  /** The charset of files that declare none. By default they are read as UTF-8. */
  readonly inputCharset?: string;
  /** What `\date` shows. Default `SOURCE_DATE_EPOCH`, or else now. */
  readonly date?: Date;
  /** What relative paths start from. Default `process.cwd()`. */
  readonly cwd?: string;
  /** A file that a document names must lie under this folder (default `cwd`), or under that of one of `inputs`. */
  readonly root?: string;
  /** Contents by path, read in place of the files on disk, includes too. A path need not exist there. */
  readonly overlay?: Readonly<Record<string, InlineInput['contents']>> | ReadonlyMap<string, InlineInput['contents']>;
  /** Warnings fail the build. */
  readonly strict?: boolean;
  readonly extensions?: readonly Extension[];
  /** Replaces `output` and `Manual` in default file names: `plink` gives `plink.1` and `plink.pdf`. */
  readonly baseName?: string;
  /** Where each format's files will be put, from one common folder, so that links between formats are right. */
  readonly formatFolders?: Readonly<Record<string, string>>;
  /** Lets output paths be absolute or lead out of the output folder: all of them, or those that `config` gives. */
  readonly allowOutside?: boolean | 'config';
}

export interface OutputFile {
  readonly format: FormatName;
  /** Relative to the output folder, with `/` between its parts. */
  readonly path: string;
  readonly contents: Uint8Array;
  readonly mediaType: string;
}

export interface TocEntry {
  /** Null for an unnumbered chapter. */
  readonly keyword: string | null;
  /** Such as "2.1". Null for an unnumbered chapter. */
  readonly number: string | null;
  /** Plain text. */
  readonly title: string;
  /** Like the values of `Manifest.anchors`. */
  readonly url: string;
  readonly children: readonly TocEntry[];
}

export interface Manifest {
  /** Plain text; empty if the document has none. */
  readonly title: string;
  /** The path of each format's entry file, in the order of `formats`. */
  readonly entries: Readonly<Partial<Record<FormatName, string>>>;
  readonly toc: readonly TocEntry[];
  /** From keyword to an escaped relative URL, `page#anchor`, among the files of `anchorFormat`. */
  readonly anchors: Readonly<Record<string, string>>;
  /** HTML if it was built; otherwise the first format with anchors, or else the first, whose entry stands for all. */
  readonly anchorFormat: FormatName;
}

export interface DeferredFormat {
  readonly format: FormatName;
  /** Whether rendering it may give a file with this path. */
  mayHave(path: string): boolean;
}

export interface CompileResult {
  /** False when there is an error. `files` is then empty. */
  readonly ok: boolean;
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** The absolute path of every file read or found missing, on failure too. */
  readonly dependencies: readonly string[];
  /** The absolute path of each folder whose listing a glob depends on. */
  readonly directories: readonly string[];
  readonly manifest: Manifest;
  /** The formats that came from the cache. */
  readonly cached: readonly FormatName[];
  /** The formats that were not rendered because of `defer`. Absent if there are none, or if there is an error. */
  readonly deferred?: readonly DeferredFormat[];
  /** Whether the files show the clock's date, so that a build tool's own cache must not keep them. */
  readonly usesClock: boolean;
}

/** `true` for `node_modules/.cache/halibut-js`, the path of a folder, `'memory'`, or `false` for none. */
export type CacheOption = boolean | 'memory' | (string & {});

export interface CompilerOptions {
  /** Default `true`. */
  readonly cache?: CacheOption;
  /** Where a relative cache path, and the search for `node_modules`, start. Default `process.cwd()`. */
  readonly cwd?: string;
  /** Past this size, the entries in memory that were used longest ago are dropped. Default 128 MiB. */
  readonly maxMemoryBytes?: number;
  /** The same for the folder. Default 256 MiB. */
  readonly maxDiskBytes?: number;
}

export interface Compiler {
  compile(options: CompileOptions): Promise<CompileResult>;
}

export interface FontList {
  /** PostScript names, as the font settings take them. */
  readonly names: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}
