import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { isWithin } from '../compiler/inputs/within.js';
import type { CompileResult } from '../index.js';
import type { Build } from './build.js';
import { sameFileTest } from './destinations.js';
import { CommandError } from './request.js';
import { note, reportError } from './terminal.js';
import { filesOf, isAmongMatches, Watcher, type Sources } from './watcher.js';
import { isStagedFile, tidy } from './write.js';

/** Builds now and after each change, until the process is interrupted. */
export async function watch(build: Build): Promise<never> {
  // A handler runs only between tasks, so an interrupt cannot fall between staging files and renaming them.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(0));
  const watcher = new Watcher();
  let published: CompileResult | undefined;
  let written: ReadonlySet<string> = new Set();
  let isEdited = true;
  try {
    for (;;) {
      const started = performance.now();
      const result = await compileWatched(build, watcher, published);
      if (isEdited || !isSameOutcome(result, published)) {
        const files = await publish(build, result, written);
        const outcome = files
          ? `Built ${count(files.size)} in ${Math.round(performance.now() - started)} ms`
          : 'Failed';
        note(`${outcome}. Watching for changes.`);
        written = files ?? written;
      }
      published = result;
      isEdited = await nextChange(watcher, result, written);
    }
  } finally {
    watcher.close();
  }
}

/** Compiles again if a source turns out to lie where nothing was watching, as it may have changed meanwhile. */
async function compileWatched(build: Build, watcher: Watcher, expected: Sources | undefined): Promise<CompileResult> {
  if (expected) watcher.watch(expected);
  const result = await build.compile();
  return watcher.covers(result) ? result : compileWatched(build, watcher, result);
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

/** Waits for a change that may matter. Gives true if it touched a source, and false if it only may match a glob. */
async function nextChange(watcher: Watcher, sources: Sources, written: ReadonlySet<string>): Promise<boolean> {
  const files = filesOf(sources);
  for (;;) {
    const changes = (await watcher.changes()).filter(({ file }) => !written.has(file) && !isStagedFile(file));
    if (changes.some(({ file }) => files.includes(file))) return true;
    const isAround = (folder: string): boolean => files.some((file) => isWithin(folder, file));
    if (changes.some((change) => isAmongMatches(sources, change) || isAround(change.file))) return false;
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
