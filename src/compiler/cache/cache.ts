import { hashOf } from '../../runtime/hash.js';
import { DiskStore } from './disk-store.js';
import type { DiskForm, Entry } from './entry.js';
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
  readonly hasMemory: boolean;
  private readonly memory: MemoryStore;
  private readonly disk: DiskStore | undefined;

  constructor(folder: string | undefined, maxMemoryBytes: number, maxDiskBytes: number) {
    this.hasMemory = maxMemoryBytes > 0;
    this.memory = new MemoryStore(maxMemoryBytes);
    this.disk = folder === undefined ? undefined : new DiskStore(folder, maxDiskBytes);
  }

  /** The key says what kind of data an entry has. */
  get<Data>({ hash, isPortable }: Key, form?: DiskForm<Data, unknown>): Entry<Data> | undefined {
    let entry = this.memory.get(hash);
    if (!entry && isPortable) {
      entry = this.read(hash);
      if (entry && form) entry = form.unpack(entry);
      if (entry) this.memory.set(hash, entry);
    }
    return entry as Entry<Data> | undefined;
  }

  set<Data>({ hash, isPortable }: Key, entry: Entry<Data>, form?: DiskForm<Data, unknown>): void {
    this.memory.set(hash, entry);
    if (isPortable) this.disk?.set(hash, form?.pack(entry) ?? entry);
  }

  /** Stores an entry that differs from another only in some blobs. Just those are written to the disk. */
  setRevision({ hash, isPortable }: Key, entry: Entry, baseKey: Key, base: Omit<Entry, 'size'>): void {
    this.memory.set(hash, { ...entry, isRevision: true });
    if (!isPortable || hash === baseKey.hash) return;
    const indexes = [...entry.blobs.keys()].filter((index) => entry.blobs[index] !== base.blobs[index]);
    const data: Revision = { revises: baseKey.hash, observed: observedBy(base.data), indexes };
    this.disk?.set(hash, { data, blobs: indexes.map((index) => entry.blobs[index]), size: entry.size });
  }

  /** Whether this is the first time that it is told the name, as far as it remembers. */
  meet(name: string): boolean {
    if (this.memory.get(name)) return false;
    this.memory.set(name, { data: undefined, blobs: [], size: 0 });
    return true;
  }

  private read(hash: string): Entry | undefined {
    const entry = this.disk?.get(hash);
    if (!entry || !isRevision(entry.data)) return entry;
    const base = this.disk?.get(entry.data.revises);
    if (!base || isRevision(base.data) || observedBy(base.data) !== entry.data.observed) return undefined;
    const blobs = [...base.blobs];
    entry.data.indexes.forEach((index, at) => (blobs[index] = entry.blobs[at]));
    return { data: base.data, blobs, size: entry.size, isRevision: true };
  }
}

interface Revision {
  readonly revises: string;
  readonly observed: string;
  readonly indexes: readonly number[];
}

/** One key can hold different entries in turn, which then differ in what they observed. */
function observedBy(data: unknown): string {
  return JSON.stringify((data as { observations?: unknown }).observations ?? []);
}

function isRevision(data: unknown): data is Revision {
  return Object.hasOwn(data as object, 'revises');
}
