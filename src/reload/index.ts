// Makes a served document's open pages follow it. This maps files to files, so any static server can use it.
import { encodePath } from '../formats/url.js';
import { hashOf } from '../runtime/hash.js';
import script from './browser/index.ts?bundled';
import type { Status } from './status.js';

const FOLDER = 'halibut-js-reload';

/** Its path starts from the folder that is served. */
export interface ServedFile {
  readonly path: string;
  readonly contents: Buffer;
  /** For a page, a name that holds when its folder moves. */
  readonly page?: string;
}

const scriptFile: ServedFile = { path: `${FOLDER}/client.js`, contents: Buffer.from(script) };

const digestOf = (text: string): string => hashOf(text).slice(0, 16);

const statusName = (id: string): string => `${digestOf(id)}.json`;

function statusFile(id: string, status: Status): ServedFile {
  return { path: `${FOLDER}/${statusName(id)}`, contents: Buffer.from(JSON.stringify(status)) };
}

/** The page's own bytes are kept, whatever their charset. */
function withScript(file: ServedFile, id: string, version: string): ServedFile {
  const { path, contents, page } = file;
  const endOfHead = page === undefined ? -1 : contents.indexOf('</head>');
  if (page === undefined || endOfHead < 0) return file;
  const src = '../'.repeat(path.split('/').length - 1) + scriptFile.path;
  const data = `data-status="${statusName(id)}" data-version="${version}" data-page="${encodePath(page)}"`;
  const element = Buffer.from(`<script src="${src}" ${data}></script>`);
  return { ...file, contents: Buffer.concat([contents.subarray(0, endOfHead), element, contents.subarray(endOfHead)]) };
}

/**
 * The files to serve for a document. `id` names it from one build to the next. A page that has gone leads to the first
 * page among `files`.
 */
export function withReloading(id: string, files: readonly ServedFile[]): readonly ServedFile[] {
  const pages = files.flatMap(({ path, page }) =>
    page ? [[encodePath(page), `../${encodePath(path)}`] as const] : [],
  );
  if (pages.length === 0) return files;
  const version = digestOf(files.map(({ path, contents }) => hashOf(path, contents)).join());
  return [...files.map((file) => withScript(file, id, version)), scriptFile, statusFile(id, { version, pages })];
}

/** The file to serve while a document has errors, which its open pages then show. */
export function failureFile(id: string, errors: string): ServedFile {
  return statusFile(id, { errors });
}
