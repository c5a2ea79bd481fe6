import { Cache, type Key } from '../../compiler/cache/cache.js';
import type { Entry } from '../../compiler/cache/entry.js';

/** Keeps only what one analysis used, for the next. Each keystroke makes a parse that nothing will ask for again. */
export class RecentCache extends Cache {
  private used = new Map<string, Entry>();
  private earlier = new Map<string, Entry>();

  constructor() {
    super(undefined, 0, 0);
  }

  startAnalysis(): void {
    this.earlier = this.used;
    this.used = new Map();
  }

  override get<Data>(key: Key): Entry<Data> | undefined {
    const entry = this.used.get(key.hash) ?? this.earlier.get(key.hash);
    if (entry) this.set(key, entry);
    return entry as Entry<Data> | undefined;
  }

  override set({ hash }: Key, entry: Entry): void {
    this.used.set(hash, entry);
  }
}
