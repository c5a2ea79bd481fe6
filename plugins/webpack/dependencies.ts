// A document's dependencies, in the three kinds that webpack watches. As for JavaScript, a file is named by its real
// path, and each symbolic link on the way to it is watched too.
import fs from 'node:fs';
import type { Compiler } from 'webpack';
import { routeTo } from '../../src/disk/links.js';
import { isWithin } from '../../src/disk/paths.js';
import type { BuiltDocument } from '../shared/build.js';
import { FolderWatch } from '../shared/folder-watch.js';
import { PLUGIN_NAME } from '../shared/schema.js';

interface Dependencies {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly missing: readonly string[];
  /** Folders that were left out, so that webpack's cache cannot tell when the document is stale. */
  readonly tooWide: readonly string[];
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

/** `compiler` is absent in another thread or another tool, where a folder that is too wide cannot be watched. */
export function dependenciesOf(document: BuiltDocument, context: string, compiler?: Compiler): Dependencies {
  const routes = new Map([...document.dependencies, ...document.directories].map((file) => [file, routeTo(file)]));
  const endsOf = (names: readonly string[]): string[] => [
    ...new Set(names.map((name) => routes.get(name)?.target ?? name)),
  ];
  const [dependencies, directories] = [endsOf(document.dependencies), endsOf(document.directories)];
  const missing = new Set([...dependencies, ...directories].filter((file) => !fs.existsSync(file)));
  // webpack reads all that lies under a folder, which for these is the whole project, or what the build itself writes.
  const places = [context, compiler?.outputPath ?? context].map((place) => routeTo(place).target);
  const tooWide = directories.filter((folder) => places.some((place) => isWithin(folder, place)));
  const signals = compiler?.watchMode ? tooWide.map((folder) => watchOf(compiler).add(folder)) : [];
  const links = new Set([...routes.values()].flatMap((route) => route.links));
  return {
    files: [...dependencies.filter((file) => !missing.has(file)), ...links, ...signals],
    folders: directories.filter((folder) => !missing.has(folder) && !tooWide.includes(folder)),
    missing: [...missing],
    tooWide,
  };
}
