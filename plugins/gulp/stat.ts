// The `stat` of an output, by which gulp-changed and gulp-newer tell whether it is worth writing.
import fs from 'node:fs';
import type File from 'vinyl';
import type { BuiltDocument } from '../shared/build.js';

export type Times = Pick<fs.Stats, 'mtime' | 'ctime'>;

/** The latest times of all that went into a document. A folder's time tells of a file that it gained or lost. */
export function timesOf(document: BuiltDocument, sources: readonly File[], folders: readonly string[]): Times {
  const paths = new Set([...document.dependencies, ...document.directories, ...folders]);
  const inputs: Partial<Times>[] = [...paths].flatMap(statsOf);
  const now = new Date();
  // Nothing says when a file that was made in memory, or the clock's date, last changed.
  for (const { stat } of sources) inputs.push(stat?.mtime ? stat : { mtime: now });
  if (document.usesClock) inputs.push({ mtime: now });
  const latest = (name: keyof Times): Date =>
    new Date(inputs.reduce((time, input) => Math.max(time, Number(input[name] ?? input.mtime)), 0));
  return { mtime: latest('mtime'), ctime: latest('ctime') };
}

/** A link has its own time, which changes when it is given another target. */
function statsOf(file: string): fs.Stats[] {
  try {
    return [fs.lstatSync(file), fs.statSync(file)];
  } catch {
    return [];
  }
}

/** That of a new file. A source's would have `dest` copy its owner and its mode, which may be read-only. */
export function statOf({ mtime, ctime }: Times, size: number): fs.Stats {
  const stat = Object.create(fs.Stats.prototype) as fs.Stats;
  for (const [name, time] of Object.entries({ atime: mtime, mtime, ctime, birthtime: mtime })) {
    Object.assign(stat, { [name]: new Date(time), [`${name}Ms`]: time.getTime() });
  }
  return Object.assign(stat, { mode: fs.constants.S_IFREG | (0o666 & ~process.umask()), size });
}
