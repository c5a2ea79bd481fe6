// Watches folders, not files: that sees a file which an editor replaces, and one which does not exist yet.
import fs from 'node:fs';
import path from 'node:path';
import { fileError } from './terminal.js';

/** An editor's save, or a checkout, is several changes in quick succession. */
const SETTLE_MS = 30;

interface Change {
  readonly file: string;
  /** A file or folder was made, removed or renamed, rather than written to. */
  readonly isStructural: boolean;
}

export class Watcher {
  readonly #watchers = new Map<string, fs.FSWatcher>();
  #changes: Change[] = [];
  #wake: (() => void) | undefined;

  /** Starts afresh, as a watch on a folder that was removed and made again is dead. Call it before compiling. */
  watch(folders: Iterable<string>): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    this.#changes = [];
    for (const folder of folders) this.#open(folder);
  }

  covers(folders: Iterable<string>): boolean {
    return [...folders].every((folder) => this.#watchers.has(folder));
  }

  /** The changes since the last call, once there are any. */
  async changes(): Promise<Change[]> {
    if (this.#changes.length === 0) await new Promise<void>((resolve) => (this.#wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    return this.#changes.splice(0);
  }

  close(): void {
    this.watch([]);
  }

  #open(folder: string): void {
    const notice = (file: string, isStructural: boolean): void => {
      this.#changes.push({ file, isStructural });
      this.#wake?.();
    };
    try {
      const watcher = fs.watch(folder, (event, name) => {
        notice(path.join(folder, name ?? ''), event === 'rename' || name === null);
      });
      this.#watchers.set(folder, watcher);
      watcher.on('error', () => notice(folder, true));
    } catch (error) {
      if (fs.existsSync(folder)) throw fileError(`watch \`${folder}\``, error);
    }
  }
}
