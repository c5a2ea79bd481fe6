// Vitest takes a module to depend on its own file and its imports. A document also depends on the files that it reads.
import fs from 'node:fs';
import path from 'node:path';
import { DOCUMENT_ID } from '../shared/request.js';

type DefineCacheKey = (generator: (module: { id: string }) => false | undefined) => void;

/** What the `configureVitest` hook is given, from Vitest 3.1. */
export interface VitestContext {
  readonly vitest: { readonly config: { readonly related?: string[] } };
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

export function keepDocumentsOutOfCache(context: VitestContext): void {
  const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
  define?.(({ id }) => (DOCUMENT_ID.test(id) ? false : undefined));
}

/** Vitest looks in the module graph for the tests to run again. */
export function addToGraph(plugin: { addWatchFile(file: string): void }, dependencies: readonly string[]): void {
  for (const file of dependencies) if (fs.existsSync(file)) plugin.addWatchFile(file);
}

/** Before version 5, `related` follows only imports, so the document itself must count as changed. */
export function addToRelated({ vitest }: VitestContext, document: string, dependencies: readonly string[]): void {
  const { related } = vitest.config;
  if (related?.includes(document)) return;
  if (related?.some((file) => dependencies.includes(path.resolve(file)))) related.push(document);
}
