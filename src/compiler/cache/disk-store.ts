import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../runtime/attempt.js';
import type { Entry } from './entry.js';
import { decodeEntry, encodeEntry } from './entry-file.js';

/** The folder may hold other things, which eviction must leave alone. */
const OUR_FILE = /^[0-9a-f]{64}\.halibut(?:\.\w+\.tmp)?$/;
/** Even a tiny file takes a block. */
const BLOCK_BYTES = 4096;
/** Eviction leaves this share of the limit free, so that it runs rarely. */
const HEADROOM = 0.2;
const LONGEST_WRITE_MS = 60_000;

/** A file for each entry. The cache is disposable, so any failure here is just a miss. */
export class DiskStore {
  /** Bytes that can be written before the folder must be measured again. */
  private room = 0;

  constructor(
    private readonly folder: string,
    private readonly maxBytes: number,
  ) {}

  get(hash: string): Entry | undefined {
    const file = this.fileFor(hash);
    const entry = attempt(() => decodeEntry(hash, fs.readFileSync(file)));
    // The time only ranks entries for eviction.
    if (entry) attempt(() => fs.utimesSync(file, new Date(), new Date()));
    return entry;
  }

  set(hash: string, entry: Entry): void {
    const file = this.fileFor(hash);
    const temporary = `${file}.${process.pid}${Math.random().toString(36).slice(2)}.tmp`;
    try {
      const contents = encodeEntry(hash, entry);
      if (contents.length > this.maxBytes) return;
      if (!fs.existsSync(this.folder)) fs.mkdirSync(this.folder, { recursive: true });
      fs.writeFileSync(temporary, contents);
      fs.renameSync(temporary, file);
      this.room -= Math.max(contents.length, BLOCK_BYTES);
      if (this.room < 0) this.evict();
    } catch {
      attempt(() => fs.unlinkSync(temporary));
    }
  }

  private fileFor(hash: string): string {
    return path.join(this.folder, `${hash}.halibut`);
  }

  /** Removes the files used longest ago, and any that a killed process left half written. */
  private evict(): void {
    const files = fs
      .readdirSync(this.folder)
      .filter((name) => OUR_FILE.test(name))
      .flatMap((name) => {
        const file = path.join(this.folder, name);
        const stats = fs.statSync(file, { throwIfNoEntry: false });
        if (stats && name.endsWith('.tmp') && Date.now() - stats.mtimeMs > LONGEST_WRITE_MS) {
          attempt(() => fs.unlinkSync(file));
          return [];
        }
        return stats ? { file, size: Math.max(stats.size, BLOCK_BYTES), used: stats.mtimeMs } : [];
      });
    let total = files.reduce((sum, { size }) => sum + size, 0);
    const target = total > this.maxBytes ? this.maxBytes * (1 - HEADROOM) : total;
    for (const { file, size } of files.sort((a, b) => a.used - b.used)) {
      if (total <= target) break;
      attempt(() => fs.unlinkSync(file));
      total -= size;
    }
    // Other processes write here too, so look again well before the limit.
    this.room = Math.min(this.maxBytes - total, this.maxBytes * HEADROOM);
  }
}
