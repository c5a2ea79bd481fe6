import type { Entry } from './entry.js';

/** What an entry costs besides its contents. */
const OVERHEAD_BYTES = 1024;

/** Keeps the entries that were used most recently. A `Map` remembers the order of insertion, which serves as that. */
export class MemoryStore {
  private readonly entries = new Map<string, Entry>();
  private size = 0;

  constructor(private readonly maxBytes: number) {}

  get(hash: string): Entry | undefined {
    const entry = this.entries.get(hash);
    if (entry) this.set(hash, entry);
    return entry;
  }

  set(hash: string, entry: Entry): void {
    this.remove(hash);
    if (entry.size > this.maxBytes) return;
    this.entries.set(hash, entry);
    this.size += entry.size + OVERHEAD_BYTES;
    for (const oldest of this.entries.keys()) {
      if (this.size <= this.maxBytes) break;
      this.remove(oldest);
    }
  }

  private remove(hash: string): void {
    const entry = this.entries.get(hash);
    if (entry) this.size -= entry.size + OVERHEAD_BYTES;
    this.entries.delete(hash);
  }
}
