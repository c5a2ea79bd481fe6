// Where a document's files go.
import path from 'node:path';
import type { OutputFile } from '../../src/index.js';
import { hashOf } from '../../src/runtime/hash.js';

const HASH_LENGTH = 8;

/** Its path starts from the tool's output folder. */
export interface PlacedFile extends OutputFile {
  readonly contents: Buffer;
}

/** The values of `[name]`, `[dir]`, `[format]` and `[hash]`. One that is absent keeps its placeholder. */
type Placeholders = Readonly<Partial<Record<string, string>>>;

/** Gives a relative `/` path that is empty or ends in `/`. A `..` from a source outside the project becomes `_`. */
export function fillOutDir(template: string, values: Placeholders): string {
  return template
    .replace(/\[(\w+)\]/g, (placeholder, name: string) => values[name] ?? placeholder)
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.')
    .map((part) => (part === '..' || /^[a-z]:$/i.test(part) ? '_/' : `${part}/`))
    .join('');
}

/** The `[name]` and `[dir]` of a source file. */
export function namesOf(file: string, base: string): { name: string; dir: string } {
  return { name: path.parse(file).name, dir: path.relative(base, path.dirname(file)) };
}

export function hashOfFiles(files: readonly OutputFile[]): string {
  const listing = JSON.stringify(files.map((file) => [file.path, hashOf(file.contents)]));
  return hashOf(listing).slice(0, HASH_LENGTH);
}
