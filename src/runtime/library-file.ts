// eslint-disable-next-line no-restricted-imports -- This loads a library's code, as `require` does.
import fs from 'node:fs';
import { createRequire } from 'node:module';

/** Reads a part of a library that `require` cannot load, such as WebAssembly. */
export function readLibraryFile(name: string): Buffer {
  return fs.readFileSync(createRequire(import.meta.url).resolve(name));
}
