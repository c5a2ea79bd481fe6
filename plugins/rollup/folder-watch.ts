// Rebuilds when a file appears in a glob's folder. Given the folder itself, Rollup would watch all that lies under it,
// and rebuild for ever if that included the output. So it watches a signal file, which changes when a listing does.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const POLL_MILLISECONDS = 200;

function listingOf(folder: string): string {
  try {
    return fs.readdirSync(folder).join('/');
  } catch {
    return '';
  }
}

export class FolderWatch {
  readonly signal = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'halibut-js-')), 'folders');
  readonly #listings = new Map<string, string>();
  readonly #timer = setInterval(() => this.#poll(), POLL_MILLISECONDS).unref();

  constructor() {
    fs.writeFileSync(this.signal, '');
  }

  add(folder: string): void {
    if (!this.#listings.has(folder)) this.#listings.set(folder, listingOf(folder));
  }

  close(): void {
    clearInterval(this.#timer);
    fs.rmSync(path.dirname(this.signal), { recursive: true, force: true });
  }

  #poll(): void {
    for (const [folder, known] of this.#listings) {
      const listing = listingOf(folder);
      if (listing === known) continue;
      this.#listings.set(folder, listing);
      fs.promises.writeFile(this.signal, `${Date.now()} ${folder}`).catch(() => this.close());
    }
  }
}
