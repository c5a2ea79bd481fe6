// Watches folders, not files: that sees a file which an editor replaces, and one which does not exist yet.
import fs from 'node:fs';
import path from 'node:path';
import { isWithin } from '../compiler/inputs/within.js';
import type { CompileResult } from '../index.js';
import { realPath } from './destinations.js';
import { fileError } from './terminal.js';

/** An editor's save, or a checkout, is several changes in quick succession. */
const SETTLE_MS = 30;

export type Sources = Pick<CompileResult, 'dependencies' | 'directories'>;

export interface Change {
  readonly file: string;
  /** A file or folder was made, removed or renamed, rather than written to. */
  readonly isStructural: boolean;
}

export class Watcher {
  readonly #watchers = new Map<string, fs.FSWatcher>();
  #changes: Change[] = [];
  #wake: (() => void) | undefined;

  /** Starts afresh, as a watch on a folder that was removed and made again is dead. Call it before compiling. */
  watch(sources: Sources): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    this.#changes = [];
    for (const folder of foldersOf(sources)) this.#open(folder);
  }

  covers(sources: Sources): boolean {
    return [...foldersOf(sources)].every((folder) => this.#watchers.has(folder));
  }

  /** The changes since the last call, once there are any. */
  async changes(): Promise<Change[]> {
    if (this.#changes.length === 0) await new Promise<void>((resolve) => (this.#wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    return this.#changes.splice(0);
  }

  close(): void {
    this.watch({ dependencies: [], directories: [] });
  }

  #open(folder: string): void {
    const notice = (file: string, isStructural: boolean): void => {
      this.#changes.push({ file, isStructural });
      this.#wake?.();
    };
    try {
      const watcher = fs.watch(folder, (event, name) => {
        notice(path.join(folder, name ?? ''), event === 'rename' || name === null);
        // This is also how the folder's own removal is reported.
        if (name === path.basename(folder)) notice(folder, true);
      });
      this.#watchers.set(folder, watcher);
      watcher.on('error', () => notice(folder, true));
    } catch (error) {
      if (fs.existsSync(folder)) throw fileError(`watch \`${folder}\``, error);
    }
  }
}

/** The files that a build read, both by name and where their symbolic links lead. */
export function filesOf({ dependencies }: Sources): string[] {
  return dependencies.flatMap((file) => {
    try {
      return [file, realPath(file)];
    } catch {
      return [file];
    }
  });
}

/** Whether a change may alter what a glob matches. */
export function isAmongMatches({ directories }: Sources, { file, isStructural }: Change): boolean {
  return isStructural && directories.some((folder) => isWithin(folder, file) || isWithin(file, folder));
}

function foldersOf(sources: Sources): Set<string> {
  const folders = new Set<string>();
  for (const folder of sources.directories) addTree(folder, folders);
  const parents = filesOf(sources).map((file) => path.dirname(file));
  for (const folder of new Set([...parents, ...sources.directories])) folders.add(nearestFolder(folder));
  return folders;
}

function addTree(folder: string, folders: Set<string>): void {
  if (folders.has(folder) || !isReadableFolder(folder)) return;
  folders.add(folder);
  for (const entry of entriesOf(folder)) {
    const isSearched = entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.');
    if (isSearched) addTree(path.join(folder, entry.name), folders);
  }
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function nearestFolder(folder: string): string {
  const parent = path.dirname(folder);
  return parent === folder || isReadableFolder(folder) ? folder : nearestFolder(parent);
}

function isReadableFolder(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK);
    return fs.statSync(folder).isDirectory();
  } catch {
    return false;
  }
}
