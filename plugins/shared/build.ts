// Compiles one document and places its files. The adapters import this lazily, when they first meet a document.
import path from 'node:path';
import { routeTo } from '../../src/disk/links.js';
import { createCompiler, foldDiagnostics } from '../../src/index.js';
import type {
  CacheOption,
  CompileOptions,
  CompileResult,
  Compiler,
  Diagnostic,
  Input,
  OutputFile,
} from '../../src/index.js';
import { OptionError } from '../../src/options/check.js';
import { withFiles } from './messages.js';
import { claimOf, type Claim } from './claims.js';
import { fillOutDir, hashOfFiles, type PlacedFile } from './output-paths.js';
import type { AdapterOptions } from './options.js';
import { withoutStack } from './user-error.js';

/** An adapter's options, once the tool's project folder is known. */
export type Settings<Options = AdapterOptions> = Options & {
  readonly cwd: string;
  /** For a dev server: formats beside HTML are rendered only when asked for. */
  readonly defers?: boolean;
};

export interface Source {
  /** Names the document in an error. */
  readonly label: string;
  readonly name: string;
  readonly dir: string;
  readonly inputs: readonly Input[];
}

/** Their files are absolute paths. */
export interface Findings {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** A format that has not been rendered. */
export interface Deferred {
  mayHave(path: string): boolean;
  /** Compiles the sources as they are now. */
  render(): Promise<Findings & { readonly files: readonly PlacedFile[] }>;
}

export interface BuiltDocument
  extends Findings, Pick<CompileResult, 'dependencies' | 'directories' | 'manifest' | 'usesClock'> {
  /** Those to be emitted. */
  readonly files: readonly PlacedFile[];
  readonly claim: Claim;
  /** The path of a format's folder: empty, or ending in `/`. */
  readonly folderOf: (format: string) => string;
  readonly isSingleFile: (format: string) => boolean;
  /** Whether `outDir` has `[hash]`, so that the file at a path never changes. */
  readonly isHashed: boolean;
  readonly deferred: readonly Deferred[];
}

// One for the process, so that its memory outlives a plugin: `gulp.watch` makes a new one for every run.
const compilers = new Map<string, Compiler>();

function compilerFor(cache: CacheOption, cwd: string): Compiler {
  const key = JSON.stringify([cache, cwd]);
  const compiler = compilers.get(key) ?? createCompiler({ cache, cwd });
  compilers.set(key, compiler);
  return compiler;
}

/** Some tools see no change through a symbolic link. The links stay too, since one may be pointed elsewhere. */
function withRealPaths(files: readonly string[]): string[] {
  return [...new Set(files.flatMap((file) => [file, routeTo(file).target]))];
}

/** Formats that share a folder share their images, so a format's only file may still lead to another's. */
function standsAlone(format: string, files: readonly OutputFile[]): boolean {
  const own = files.filter((file) => file.format === format);
  const images = files.filter(({ mediaType }) => mediaType.startsWith('image/'));
  if (own.length !== 1) return false;
  const text = images.length > 0 && own[0].mediaType.startsWith('text/') ? Buffer.from(own[0].contents).toString() : '';
  return !images.some((image) => text.includes(path.posix.basename(image.path)));
}

export async function buildDocument({ label, name, dir, inputs }: Source, settings: Settings): Promise<BuiltDocument> {
  const { cwd, cache = true, outDir = 'docs/[name]', formats = ['html'], before = [], after = [] } = settings;
  const { config, define, inputCharset, date, root, strict, extensions, baseName } = settings;
  const folderAt = (format: string, hash?: string): string => fillOutDir(outDir, { name, dir, format, hash });
  const defer = settings.defers && formats.includes('html') ? formats : [];
  const compile = (hash?: string, changes?: Pick<CompileOptions, 'formats' | 'defer'>): Promise<CompileResult> =>
    compilerFor(cache, cwd)
      .compile({
        ...{ cwd, formats, defer, config, define, inputCharset, date, root, strict, extensions, baseName },
        ...changes,
        inputs: [...before, ...inputs, ...after],
        formatFolders: outDir.includes('[format]')
          ? Object.fromEntries(formats.map((format) => [format, folderAt(format, hash)]))
          : undefined,
      })
      .catch((error: unknown) => {
        throw error instanceof OptionError ? withoutStack(error) : error;
      });

  let result = await compile();
  const hash = outDir.includes('[hash]') ? hashOfFiles(result.files) : undefined;
  // Here a link from one format to another passes through the hashed folder, so it can only be written now.
  if (result.ok && formats.length > 1 && /\[format\].*\[hash\]|\[hash\][^/\\]*\[format\]/.test(outDir)) {
    result = await compile(hash);
  }

  const { manifest, usesClock } = result;
  const [dependencies, directories] = [result.dependencies, result.directories].map(withRealPaths);
  const folderOf = (format: string): string => folderAt(format, hash);
  const place = ({ contents, ...file }: OutputFile): PlacedFile => ({
    ...file,
    path: folderOf(file.format) + file.path,
    contents: Buffer.from(contents.buffer, contents.byteOffset, contents.length),
  });
  const files = settings.emit === false ? [] : result.files.map(place);
  const entries = new Set(Object.entries(manifest.entries).map(([format, entry]) => folderOf(format) + entry));
  const sources = inputs.map((input) => path.resolve(cwd, typeof input === 'string' ? input : input.path)).join('\n');
  const deferred = (result.deferred ?? []).map(({ format, mayHave }): Deferred => ({
    mayHave: (file) => file.startsWith(folderOf(format)) && mayHave(file.slice(folderOf(format).length)),
    async render() {
      const rendered = await compile(hash, { formats: [format], defer: [] });
      return { files: rendered.files.map(place), ...findingsOf(rendered, cwd) };
    },
  }));
  return {
    ...{ files, deferred, folderOf, dependencies, directories, manifest, usesClock },
    isSingleFile: (format) => standsAlone(format, result.files),
    isHashed: hash !== undefined,
    claim: claimOf(label, sources, files, entries),
    ...findingsOf(result, cwd),
  };
}

function findingsOf(result: CompileResult, cwd: string): Findings {
  const diagnostics = foldDiagnostics(result.diagnostics).map((diagnostic) =>
    withFiles(diagnostic, (file) => path.resolve(cwd, file)),
  );
  return {
    errors: diagnostics.filter(({ severity }) => severity === 'error'),
    warnings: diagnostics.filter(({ severity }) => severity === 'warning'),
  };
}
