// Writes in two steps. Every file is first staged beside its place, which is where a full disk shows; only then is
// each renamed over the old one. So no reader sees half a file, and a failure leaves the earlier output whole.
import fs from 'node:fs';
import path from 'node:path';
import { additionsFirst } from '../disk/order.js';
import { renameOver } from '../disk/rename.js';
import { attempt } from '../runtime/attempt.js';
import type { Destination } from './destinations.js';
import { withoutInterruption } from './interrupts.js';
import { removeAbandoned, stagedFile } from './staged-files.js';
import { fileError, print } from './terminal.js';

const PERMISSIONS = 0o777;

export async function writeAll(destinations: readonly Destination[]): Promise<void> {
  const files = destinations.filter(({ kind }) => kind === 'file');
  const streams = destinations.filter(({ kind }) => kind !== 'file');
  // Streams go first: they may wait on a reader, and an interrupt meanwhile must find no staged file to leave behind.
  for (const stream of streams) {
    if (stream.kind === 'stdout') await print(stream.contents);
    else writing(stream, () => fs.appendFileSync(stream.path, stream.contents));
  }
  const ordered = additionsFirst(files, ({ mode }) => mode !== undefined);
  if (ordered.length > 0) await withoutInterruption(() => replaceFiles(ordered));
}

function replaceFiles(files: readonly Destination[]): void {
  const readyFolders = new Set<string>();
  const newFolders: string[] = [];
  const staged: string[] = [];

  function makeFolder(folder: string): void {
    if (readyFolders.has(folder)) return;
    if (!fs.existsSync(folder)) {
      makeFolder(path.dirname(folder));
      // With `recursive`, it is no error if another build has just made it.
      if (fs.mkdirSync(folder, { recursive: true }) !== undefined) newFolders.push(folder);
    }
    readyFolders.add(folder);
  }

  function stage({ path: target, contents, mode }: Destination): void {
    makeFolder(path.dirname(target));
    const file = stagedFile(path.dirname(target), staged.length);
    staged.push(file);
    fs.writeFileSync(file, contents, { flag: 'wx' });
    if (mode !== undefined) fs.chmodSync(file, mode & PERMISSIONS);
  }

  try {
    for (const folder of new Set(files.map((file) => path.dirname(file.path)))) removeAbandoned(folder);
    for (const file of files) writing(file, () => stage(file));
    files.forEach((file, index) => writing(file, () => renameOver(staged[index], file.path)));
  } catch (error) {
    for (const file of staged) attempt(() => fs.unlinkSync(file));
    for (const folder of newFolders.reverse()) attempt(() => fs.rmdirSync(folder));
    throw error;
  }
}

function writing({ name }: Destination, action: () => void): void {
  try {
    action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw fileError(`write \`${name}\``, error);
  }
}
