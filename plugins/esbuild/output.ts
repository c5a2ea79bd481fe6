// esbuild lets no plugin emit a file under a name of its own, so this does for ours what esbuild does for the rest:
// lists them in the result, writes them unless `write` is false, and deletes those that a rebuild no longer makes.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { BuildOptions, BuildResult, Metafile, OutputFile } from 'esbuild';
import { hashOf } from '../../src/runtime/hash.js';
import type { BuiltDocument } from '../shared/build.js';
import { Claims } from '../shared/claims.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { findMarkers, isMarker, markerDepth } from './marker.js';

export class Output {
  readonly #options: BuildOptions;
  readonly #cwd: string;
  readonly #folder: string;
  #claims = new Claims();
  #pending: PlacedFile[][] = [];
  #written = new Set<string>();

  constructor(options: BuildOptions) {
    this.#options = options;
    this.#cwd = path.resolve(options.absWorkingDir ?? '');
    this.#folder = path.resolve(this.#cwd, options.outdir ?? path.dirname(options.outfile ?? ''));
  }

  /** Throws if the files have nowhere to go, so that esbuild writes nothing. */
  add(document: BuiltDocument): void {
    if (document.files.length > 0 && !this.#options.outdir && !this.#options.outfile) {
      throw new Error('a document has files to emit, so the build needs `outdir` or `outfile`');
    }
    this.#pending.push(this.#claims.filesToEmit(document));
  }

  async finish({ errors, outputFiles, metafile }: BuildResult): Promise<void> {
    const files = this.#pending.flat().map((file) => toOutputFile(file, this.#folder));
    this.#claims = new Claims();
    this.#pending = [];
    if (errors.length > 0) return;

    // Documents load in no fixed order.
    files.sort((a, b) => (a.path < b.path ? -1 : 1));
    if (outputFiles) listInOutputs(outputFiles, files);
    if (metafile) listInMetafile(metafile, files, this.#cwd);
    if (this.#options.write !== false) await this.#write(files);
  }

  async #write(files: readonly OutputFile[]): Promise<void> {
    const written = new Set(files.map((file) => file.path));
    for (const file of [...this.#written, ...(await findMarkers(this.#folder, markerDepth(this.#options)))]) {
      if (!written.has(file)) await remove(file, this.#folder);
    }
    this.#written = written;
    for (const file of files) {
      if ((await fs.readFile(file.path).catch(() => undefined))?.equals(file.contents)) continue;
      await fs.mkdir(path.dirname(file.path), { recursive: true });
      await fs.writeFile(file.path, file.contents);
    }
  }
}

function toOutputFile({ path: name, contents }: PlacedFile, folder: string): OutputFile {
  return {
    path: path.join(folder, name),
    contents,
    hash: hashOf(contents),
    get text() {
      return Buffer.from(this.contents).toString();
    },
  };
}

function listInOutputs(outputs: OutputFile[], files: readonly OutputFile[]): void {
  const marker = outputs.findIndex((file) => isMarker(file.path));
  if (marker >= 0) outputs.splice(marker, 1);
  for (const file of files) outputs.push(file);
}

function listInMetafile(metafile: Metafile, files: readonly OutputFile[], cwd: string): void {
  const outputs = Object.entries(metafile.outputs).filter(([name]) => !isMarker(name));
  for (const [, output] of outputs) output.imports = output.imports.filter((each) => !isMarker(each.path));
  for (const file of files) {
    const name = path.relative(cwd, file.path).replaceAll(path.sep, '/');
    outputs.push([name, { bytes: file.contents.length, inputs: {}, imports: [], exports: [] }]);
  }
  metafile.outputs = Object.fromEntries(outputs);
}

/** Removes a file, and the folders under `top` that this leaves empty. */
async function remove(file: string, top: string): Promise<void> {
  await fs.rm(file, { force: true });
  try {
    for (let folder = path.dirname(file); folder !== top; folder = path.dirname(folder)) await fs.rmdir(folder);
  } catch {
    // The folder holds other files.
  }
}
