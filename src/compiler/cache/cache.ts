import { DiskStore } from './disk-store.js';
import type { Entry } from './entry.js';
import { hashOf } from './hash.js';
import { installationId } from './installation.js';
import { MemoryStore } from './memory-store.js';

export interface Key {
  readonly hash: string;
  /** Whether it means the same in another process, and so may be used on disk. */
  readonly isPortable: boolean;
}

export function keyOf(parts: readonly unknown[], isPortable = true): Key {
  return { hash: hashOf(JSON.stringify([installationId(), parts])), isPortable };
}

/** Entries by content hash: in memory, and behind that on disk. */
export class Cache {
  private readonly memory: MemoryStore;
  private readonly disk: DiskStore | undefined;

  constructor(folder: string | undefined, maxMemoryBytes: number, maxDiskBytes: number) {
    this.memory = new MemoryStore(maxMemoryBytes);
    this.disk = folder === undefined ? undefined : new DiskStore(folder, maxDiskBytes);
  }

  /** The key says what kind of data an entry has. */
  get<Data>({ hash, isPortable }: Key): Entry<Data> | undefined {
    let entry = this.memory.get(hash);
    if (!entry && isPortable) {
      entry = this.disk?.get(hash);
      if (entry) this.memory.set(hash, entry);
    }
    return entry as Entry<Data> | undefined;
  }

  set({ hash, isPortable }: Key, entry: Entry): void {
    this.memory.set(hash, entry);
    if (isPortable) this.disk?.set(hash, entry);
  }
}
