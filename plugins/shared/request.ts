// Tells which imports are ours. It runs in every build, so it loads nothing until one is met.
import fs from 'node:fs';
import type { FilterOptions } from './options.js';
import { withoutStack } from './user-error.js';

/** What an import such as `./manual.but?formats=pdf,ps` asks for. */
export interface DocumentImport {
  readonly file: string;
  /** Empty, or starting with `?`. */
  readonly query: string;
  readonly formats?: readonly string[];
  readonly isFragment: boolean;
}

/** A path and its query. A `#` is part of the path, and a leading NUL marks another plugin's virtual module. */
export const DOCUMENT_ID = /^([^\x00]*?\.but)(\?.*)?$/i;

/** Undefined for `?raw` and `?url`, which belong to the tool or to another plugin. */
export function requestFor(file: string, query: string): DocumentImport | undefined {
  const parameters = new URLSearchParams(query);
  if (parameters.has('raw') || parameters.has('url')) return undefined;
  if (parameters.has('format')) {
    throw withoutStack(new TypeError(`unknown query in ${file}${query}; did you mean \`?formats=\`?`));
  }
  return { file, query, formats: parameters.get('formats')?.split(','), isFragment: parameters.has('fragment') };
}

/** For an id that may still be relative. */
export function splitId(id: string): DocumentImport | undefined {
  const match = DOCUMENT_ID.exec(id);
  return match ? requestFor(match[1], match[2] ?? '') : undefined;
}

export function parseId(id: string): DocumentImport | undefined {
  const request = splitId(id);
  // A `?` in the path is part of a name, or else starts the query of some other module.
  return request?.file.includes('?') && !fs.existsSync(request.file) ? undefined : request;
}

export async function isIncluded(file: string, { include, exclude }: FilterOptions, cwd: string): Promise<boolean> {
  if (include === undefined && exclude === undefined) return true;
  const { createFilter } = await import('@rollup/pluginutils');
  return createFilter(include, exclude, { resolve: cwd })(file);
}
