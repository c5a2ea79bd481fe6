import fs from 'node:fs';
import { isWindows } from './paths.js';

const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 30, 100, 300, 600];

/** Windows refuses to replace a file that is open, as a virus scanner or an indexer keeps a new one for a moment. */
export function renameOver(from: string, to: string): void {
  for (const pause of isWindows() ? PAUSES_MS : []) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}
