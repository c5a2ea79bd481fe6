// Works out what to watch. Notifications follow a folder, not its name, so every name on the way to a source matters.
import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, isSearched } from '../disk/folders.js';
import { MOST_LINKS } from '../disk/links.js';
import type { CompileResult } from '../index.js';

type Sources = Pick<CompileResult, 'dependencies' | 'directories'>;

/** No path here has a symbolic link before its last part. */
export interface WatchList {
  /** The files that the build read, or else the first missing name on the way to each. */
  readonly files: ReadonlySet<string>;
  /** The folders whose listings globs depend on. */
  readonly listed: readonly string[];
  /** All of those, and each folder and link on the way to them. */
  readonly steps: ReadonlySet<string>;
  /** The folders in which a change to any of them shows. */
  readonly folders: ReadonlySet<string>;
}

export function watchListOf({ dependencies, directories }: Sources): WatchList {
  const steps = new Set<string>();
  const files = new Set(dependencies.map((file) => follow(file, steps)));
  const listed = directories.map((folder) => follow(folder, steps));
  const folders = new Set<string>();
  for (const folder of listed) addTree(folder, folders);
  for (const folder of new Set([...steps].map((step) => path.dirname(step)))) {
    if (isReadableFolder(folder)) folders.add(folder);
  }
  return { files, listed, steps, folders };
}

/** Walks an absolute path as the system does, noting each step. Gives where it ends, or where it breaks off. */
function follow(file: string, steps: Set<string>): string {
  let here = '';
  let links = 0;
  const ahead: string[] = [];
  const turnTo = (target: string): void => {
    const { root } = path.parse(target);
    here = root || path.dirname(here);
    ahead.unshift(...target.slice(root.length).split(path.sep));
  };
  turnTo(file);
  try {
    for (let name = ahead.shift(); name !== undefined && links <= MOST_LINKS; name = ahead.shift()) {
      steps.add((here = path.join(here, name)));
      if (!fs.lstatSync(here).isSymbolicLink()) continue;
      turnTo(fs.readlinkSync(here));
      links++;
    }
  } catch {
    // The rest of the way can appear only by a change to this step.
  }
  return here;
}

function addTree(folder: string, folders: Set<string>): void {
  if (folders.has(folder) || !isReadableFolder(folder)) return;
  folders.add(folder);
  for (const entry of entriesOf(folder)) {
    if (entry.isDirectory() && isSearched(entry.name)) addTree(path.join(folder, entry.name), folders);
  }
}

function isReadableFolder(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK);
    return fs.statSync(folder).isDirectory();
  } catch {
    return false;
  }
}
