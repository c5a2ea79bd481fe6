// Rebuilds when a file appears in a folder. Given the folder itself, Rollup and webpack would watch all that lies under
// it, and rebuild for ever if a build wrote there. So they watch a signal file, which changes when a listing does.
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
  readonly #listings = new Map<string, string>();
  #running?: { readonly signal: string; readonly timer: NodeJS.Timeout };

  /** Gives the file to watch in place of the folder. */
  add(folder: string): string {
    if (!this.#listings.has(folder)) this.#listings.set(folder, listingOf(folder));
    if (!this.#running) {
      const signal = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'halibut-js-')), 'folders');
      fs.writeFileSync(signal, '');
      // A file as new as the build would look like a change made during it.
      fs.utimesSync(signal, 1, 1);
      this.#running = { signal, timer: setInterval(() => this.#poll(signal), POLL_MILLISECONDS).unref() };
    }
    return this.#running.signal;
  }

  close(): void {
    if (!this.#running) return;
    clearInterval(this.#running.timer);
    fs.rmSync(path.dirname(this.#running.signal), { recursive: true, force: true });
    this.#listings.clear();
    this.#running = undefined;
  }

  #poll(signal: string): void {
    for (const [folder, known] of this.#listings) {
      const listing = listingOf(folder);
      if (listing === known) continue;
      this.#listings.set(folder, listing);
      fs.promises.writeFile(signal, `${Date.now()} ${folder}`).catch(() => this.close());
    }
  }
}
