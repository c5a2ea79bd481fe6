// One pass of files through the plugin: Vinyl in, Vinyl out.
import path from 'node:path';
import { Readable } from 'node:stream';
import type File from 'vinyl';
import type { Settings } from '../shared/build.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { buildDocument, Claims, describe, namesOf } from '../shared/lazy.js';
import type { Options } from './options.js';
import { readSource, type SourceFile } from './read.js';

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
    const { outDir = '[dir]', baseName = names.name } = this.#settings;
    const inputs = sources.map(({ file, contents }) => ({ path: file.path, contents }));
    const document = await buildDocument({ label, ...names, inputs }, { ...this.#settings, outDir, baseName });
    if (document.warnings.length > 0) console.warn(describe(document.warnings, process.stderr.hasColors?.()));
    if (document.errors.length > 0) {
      const [{ file, line, column, code }] = document.errors;
      const place = { fileName: file, lineNumber: line, columnNumber: column };
      throw Object.assign(new Error(describe(document.errors)), { ...place, code, diagnostics: document.errors });
    }
    return this.#claims.filesToEmit(document).map((output) => toVinyl(output, sources[0]));
  }
}

/** Keeps the source's `base`, history and custom properties, and whether its contents are a stream. */
function toVinyl({ path: name, contents }: PlacedFile, source: SourceFile): File {
  // `dest` would give the output the time and mode of one source, though it may be read-only or older than another.
  source.file.stat = null;
  const file = source.file.clone({ contents: false, deep: false });
  file.path = path.join(file.base, name);
  file.contents = source.wasStream ? Readable.from([contents], { objectMode: false }) : contents;
  delete file.sourceMap;
  return file;
}
