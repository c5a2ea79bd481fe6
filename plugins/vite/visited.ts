// The imported documents whose pages have been opened. A page that is open when the server restarts asks for itself
// again before the app has imported anything, so they are kept in Vite's cache folder.
import fs from 'node:fs';
import path from 'node:path';
import type { ResolvedConfig } from 'vite';
import { hashOf } from '../../src/runtime/hash.js';

export class Visited {
  readonly #file: string;
  /** Module ids, by the path of the file that was asked for. */
  readonly #ids: Map<string, string>;

  constructor({ cacheDir, root, server }: ResolvedConfig) {
    // Projects may share the folder, and what one `server.fs` allowed another may not.
    const key = hashOf(JSON.stringify([root, server.fs])).slice(0, 16);
    this.#file = path.join(cacheDir, `halibut-js-${key}.json`);
    try {
      this.#ids = new Map(JSON.parse(fs.readFileSync(this.#file, 'utf8')) as [string, string][]);
    } catch {
      this.#ids = new Map();
    }
  }

  idOf(file: string): string | undefined {
    return this.#ids.get(file);
  }

  add(file: string, id: string): void {
    if (this.#ids.get(file) === id) return;
    this.#ids.set(file, id);
    try {
      fs.mkdirSync(path.dirname(this.#file), { recursive: true });
      fs.writeFileSync(this.#file, JSON.stringify([...this.#ids]));
    } catch {
      // The page is still served; only a restart would lose it.
    }
  }
}
