// One pass of files through the plugin: Vinyl in, Vinyl out.
import path from 'node:path';
import { Readable } from 'node:stream';
import type File from 'vinyl';
import type { BuiltDocument, Settings } from '../shared/build.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { buildDocument, Claims, describe, namesOf } from '../shared/lazy.js';
import type { Options } from './options.js';
import { originOf } from './origin.js';
import { readSource, type SourceFile } from './read.js';
import { statOf, timesOf, type Times } from './stat.js';

export class Run {
  readonly #settings: Settings<Options>;
  readonly #claims = new Claims();
  readonly #toCombine: SourceFile[] = [];

  constructor(settings: Settings<Options>) {
    this.#settings = settings;
  }

  async add(file: File): Promise<File[]> {
    const source = await readSource(file);
    if (!this.#settings.combine) return this.#compile([source], file.relative, namesOf(file.path, file.base));
    this.#toCombine.push(source);
    return [];
  }

  async finish(): Promise<File[]> {
    const { combine, order } = this.#settings;
    if (!combine || this.#toCombine.length === 0) return [];
    const sources = order ? (await import('./order.js')).inOrder(this.#toCombine, order) : this.#toCombine;
    return this.#compile(sources, combine, { name: path.basename(combine), dir: path.dirname(combine) });
  }

  async #compile(sources: SourceFile[], label: string, names: { name: string; dir: string }): Promise<File[]> {
    const { combine, outDir = '[dir]', baseName = names.name } = this.#settings;
    const build = (pathOf: (source: SourceFile) => string): Promise<BuiltDocument> => {
      const inputs = sources.map((source) => ({ path: pathOf(source), contents: source.contents }));
      return buildDocument({ label, ...names, inputs }, { ...this.#settings, outDir, baseName });
    };
    let document = await build(originOf);
    // A plugin may have moved a file to where its includes are, as gulp-concat does.
    if (document.errors.length > 0 && sources.some((source) => originOf(source) !== source.file.path)) {
      const moved = await build(({ file }) => file.path);
      if (moved.errors.length === 0) document = moved;
    }
    if (document.warnings.length > 0) console.warn(describe(document.warnings, process.stderr.hasColors?.()));
    if (document.errors.length > 0) {
      const [{ file, line, column, code }] = document.errors;
      const place = { fileName: file, lineNumber: line, columnNumber: column };
      throw Object.assign(new Error(describe(document.errors)), { ...place, code, diagnostics: document.errors });
    }
    const files = sources.map(({ file }) => file);
    const folders = combine ? files.flatMap(foldersAbove) : [];
    const times = timesOf(document, files, folders);
    return this.#claims.filesToEmit(document).map((output) => toVinyl(output, sources[0], times));
  }
}

/** From the file's own folder up to its `base`: those in which its glob may have lost a match. */
function foldersAbove({ base, relative }: File): string[] {
  return relative.split(path.sep).map((_, depth, names) => path.join(base, ...names.slice(0, depth)));
}

/** Keeps the source's `base`, history and custom properties, and whether its contents are a stream. */
function toVinyl({ path: name, contents }: PlacedFile, source: SourceFile, times: Times): File {
  const file = source.file.clone({ contents: false, deep: false });
  file.path = path.join(file.base, name);
  file.contents = source.wasStream ? Readable.from([contents], { objectMode: false }) : contents;
  file.stat = statOf(times, contents.length);
  delete file.sourceMap;
  return file;
}
