// esbuild lets no plugin emit a file under a name of its own, so this does for ours what esbuild does for the rest:
// lists them in the result, writes them unless `write` is false, and deletes those that a rebuild no longer makes.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { BuildOptions, BuildResult } from 'esbuild';
import type { BuiltDocument } from '../shared/build.js';
import { Claims, digestOf } from '../shared/layout.js';
import { findMarkers, MARKER_EXTENSION, markerDepth } from './marker.js';

export class Output {
  readonly #options: BuildOptions;
  readonly #cwd: string;
  #written = new Set<string>();

  constructor(options: BuildOptions) {
    this.#options = options;
    this.#cwd = options.absWorkingDir ?? process.cwd();
  }

  async update(documents: readonly BuiltDocument[], { outputFiles, metafile }: BuildResult): Promise<void> {
    const { outdir, outfile, write = true } = this.#options;
    const folder = path.resolve(this.#cwd, outdir ?? path.dirname(outfile ?? ''));
    const claims = new Claims();
    const files = documents
      .toSorted((a, b) => (a.claim.label < b.claim.label ? -1 : 1))
      .flatMap((document) => claims.filesToEmit(document))
      .map((file) => ({
        path: path.join(folder, file.path),
        contents: file.contents,
        hash: digestOf(file.contents),
      }));
    if (files.length > 0 && outdir === undefined && outfile === undefined) {
      throw new Error('a document has files to emit, so the build needs `outdir` or `outfile`');
    }

    if (outputFiles) {
      const marker = outputFiles.findIndex((file) => file.path.endsWith(MARKER_EXTENSION));
      if (marker >= 0) outputFiles.splice(marker, 1);
      for (const file of files) {
        outputFiles.push({
          ...file,
          get text() {
            return Buffer.from(this.contents).toString();
          },
        });
      }
    }
    if (metafile) {
      const outputs = Object.entries(metafile.outputs).filter(([name]) => !name.endsWith(MARKER_EXTENSION));
      for (const [, output] of outputs)
        output.imports = output.imports.filter((each) => !each.path.endsWith(MARKER_EXTENSION));
      for (const file of files) {
        const name = path.relative(this.#cwd, file.path).replaceAll(path.sep, '/');
        outputs.push([name, { bytes: file.contents.length, inputs: {}, imports: [], exports: [] }]);
      }
      metafile.outputs = Object.fromEntries(outputs);
    }
    if (write) await this.#write(folder, files);
  }

  async #write(folder: string, files: readonly { path: string; contents: Buffer }[]): Promise<void> {
    const written = new Set(files.map((file) => file.path));
    for (const file of [...this.#written, ...(await findMarkers(folder, markerDepth(this.#options)))]) {
      if (!written.has(file)) await remove(file, folder);
    }
    this.#written = written;
    for (const file of files) {
      if ((await fs.readFile(file.path).catch(() => undefined))?.equals(file.contents)) continue;
      await fs.mkdir(path.dirname(file.path), { recursive: true });
      await fs.writeFile(file.path, file.contents);
    }
  }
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
