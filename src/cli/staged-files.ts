// Names the files that wait beside their places, so that a later run can tell those that a killed one left.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attempt } from '../runtime/attempt.js';

const STAGED_NAME = /^\.halibut-js-(\d+)-[a-z0-9]+(?:\.(\w*))?-\d+$/;
/** No run takes this long to write, wherever it is. */
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

const HOST = os.hostname().replace(/\W/g, '').slice(0, 64);
const RUN = Math.random().toString(36).slice(2);

export function stagedFile(folder: string, index: number): string {
  return path.join(folder, `.halibut-js-${process.pid}-${RUN}.${HOST}-${index}`);
}

export function isStagedFile(file: string): boolean {
  return STAGED_NAME.test(path.basename(file));
}

/** Call it before staging anything in `folder`. */
export function removeAbandoned(folder: string): void {
  attempt(() => {
    for (const name of fs.readdirSync(folder).filter(isStagedFile)) {
      const file = path.join(folder, name);
      attempt(() => isAbandoned(file) && fs.unlinkSync(file));
    }
  });
}

function isAbandoned(file: string): boolean {
  const [, pid, host] = STAGED_NAME.exec(path.basename(file)) ?? [];
  // A process's number means nothing on another machine, or in another container, that shares the folder.
  if (host === HOST && !isAnotherProcess(Number(pid))) return true;
  return Date.now() - fs.lstatSync(file).mtimeMs > ABANDONED_AFTER_MS;
}

function isAnotherProcess(pid: number): boolean {
  try {
    // Signal 0 only asks whether it exists.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
