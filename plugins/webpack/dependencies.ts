// A document's dependencies, in the three kinds that webpack watches.
import fs from 'node:fs';
import path from 'node:path';
import type { Compiler } from 'webpack';
import type { BuiltDocument } from '../shared/build.js';
import { FolderWatch } from '../shared/folder-watch.js';
import { PLUGIN_NAME } from '../shared/schema.js';

interface Dependencies {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly missing: readonly string[];
  /** False if a folder was left out, so that webpack's cache cannot tell when the document is stale. */
  readonly isComplete: boolean;
}

const watches = new WeakMap<Compiler, FolderWatch>();

function watchOf(compiler: Compiler): FolderWatch {
  const known = watches.get(compiler);
  if (known) return known;
  const watch = new FolderWatch();
  watches.set(compiler, watch);
  compiler.hooks.watchClose.tap(PLUGIN_NAME, () => watch.close());
  return watch;
}

function holds(folder: string, inner: string): boolean {
  return path.join(inner, path.sep).startsWith(path.join(folder, path.sep));
}

export function dependenciesOf({ dependencies, directories }: BuiltDocument, compiler?: Compiler): Dependencies {
  const missing = new Set([...dependencies, ...directories].filter((file) => !fs.existsSync(file)));
  // webpack reads all that lies under a folder, which for these is the whole project, or what the build itself writes.
  const places = compiler ? [compiler.context, compiler.outputPath] : [];
  const tooWide = directories.filter((folder) => places.some((place) => holds(folder, place)));
  const signals = compiler?.watchMode ? tooWide.map((folder) => watchOf(compiler).add(folder)) : [];
  return {
    files: [...dependencies.filter((file) => !missing.has(file)), ...signals],
    folders: directories.filter((folder) => !missing.has(folder) && !tooWide.includes(folder)),
    missing: [...missing],
    isComplete: tooWide.length === 0,
  };
}
