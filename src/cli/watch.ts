import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { isWithin } from '../compiler/inputs/within.js';
import type { CompileResult } from '../index.js';
import type { Build } from './build.js';
import { sameFileTest } from './destinations.js';
import { unlessInterrupted } from './interrupts.js';
import { CommandError } from './request.js';
import { isStagedFile, tidy } from './staged-files.js';
import { note, reportError } from './terminal.js';
import { watchListOf, type WatchList } from './watch-list.js';
import { Watcher } from './watcher.js';

/** Builds now and after each change, until the process is interrupted. */
export async function watch(build: Build): Promise<never> {
  const cwd = process.cwd();
  const watcher = new Watcher();
  let published: CompileResult | undefined;
  let written: ReadonlySet<string> = new Set();
  let isEdited = true;
  try {
    for (;;) {
      const started = performance.now();
      // The process follows its folder when that is renamed, but the sources and outputs are where its name leads.
      if (fs.existsSync(cwd)) process.chdir(cwd);
      const [result, list] = await compileWatched(build, watcher, published);
      let outcome: string | undefined;
      if (isEdited || !isSameOutcome(result, published)) {
        const files = await publish(build, result, written);
        outcome = files ? `Built ${count(files.size)} in ${Math.round(performance.now() - started)} ms` : 'Failed';
        written = files ?? written;
      }
      published = result;
      isEdited = await unlessInterrupted(() => {
        if (outcome) note(`${outcome}. Watching for changes.`);
        return nextChange(watcher, list, written);
      });
    }
  } finally {
    watcher.close();
  }
}

/** Compiles again if a source turns out to lie where nothing was watching, as it may have changed meanwhile. */
async function compileWatched(
  build: Build,
  watcher: Watcher,
  last: CompileResult | undefined,
): Promise<[CompileResult, WatchList]> {
  if (last) watcher.watch(watchListOf(last).folders);
  const result = await build.compile();
  const list = watchListOf(result);
  return watcher.covers(list.folders) ? [result, list] : compileWatched(build, watcher, result);
}

/** Writes the files, and removes those of the last build that this one lacks. Gives their paths, unless it fails. */
async function publish(
  build: Build,
  result: CompileResult,
  previous: ReadonlySet<string>,
): Promise<ReadonlySet<string> | undefined> {
  try {
    const destinations = await build.publish(result);
    if (!destinations) return undefined;
    const files = new Set(destinations.filter(({ kind }) => kind === 'file').map(({ path }) => path));
    const isWanted = sameFileTest([...files, ...result.dependencies]);
    for (const file of previous) if (!isWanted(file)) tidy(() => fs.unlinkSync(file));
    return files;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    reportError(error);
    return undefined;
  }
}

/** Waits for a change that may matter. Gives true if it touched a source, and false if only a glob or the way to one. */
async function nextChange(
  watcher: Watcher,
  { files, steps, listed }: WatchList,
  written: ReadonlySet<string>,
): Promise<boolean> {
  const isListed = (file: string): boolean => listed.some((folder) => isWithin(folder, file));
  for (;;) {
    const changes = (await watcher.changes()).filter(({ file }) => !written.has(file) && !isStagedFile(file));
    if (changes.some(({ file }) => files.has(file))) return true;
    if (changes.some(({ file, isStructural }) => isStructural && (steps.has(file) || isListed(file)))) return false;
  }
}

function isSameOutcome(result: CompileResult, other: CompileResult | undefined): boolean {
  return isDeepStrictEqual(
    [result.dependencies, result.diagnostics, result.files],
    [other?.dependencies, other?.diagnostics, other?.files],
  );
}

function count(files: number): string {
  return files === 1 ? '1 file' : `${files} files`;
}
