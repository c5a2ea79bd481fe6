// Compiles now and after each change to a source, for `--watch` and `--serve`.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { hasPath, isWithin } from '../disk/paths.js';
import type { CompileResult } from '../index.js';
import { unlessInterrupted } from './interrupts.js';
import { isStagedFile } from './staged-files.js';
import { note } from './terminal.js';
import { watchListOf, type WatchList } from './watch-list.js';
import { Watcher } from './watcher.js';

type Compile = () => Promise<CompileResult>;

interface Publisher {
  /** Gives how many files the result came to, or nothing if it failed. */
  publish(result: CompileResult): Promise<number | undefined>;
  /** The files that it has written, whose changes are no edits. */
  readonly written?: ReadonlySet<string>;
}

/** Runs until the process is interrupted. */
export async function keepBuilding(compile: Compile, publisher: Publisher): Promise<never> {
  const cwd = process.cwd();
  const watcher = new Watcher();
  let published: CompileResult | undefined;
  let isEdited = true;
  try {
    for (;;) {
      const started = performance.now();
      // The process follows its folder when that is renamed, but the sources and outputs are where its name leads.
      if (fs.existsSync(cwd)) process.chdir(cwd);
      const [result, list] = await compileWatched(compile, watcher, published);
      let outcome: string | undefined;
      if (isEdited || !isSameOutcome(result, published)) {
        const files = await publisher.publish(result);
        outcome =
          files === undefined ? 'Failed' : `Built ${count(files)} in ${Math.round(performance.now() - started)} ms`;
      }
      published = result;
      isEdited = await unlessInterrupted(() => {
        if (outcome) note(`${outcome}. Watching for changes.`);
        return nextChange(watcher, list, publisher.written ?? new Set());
      });
    }
  } finally {
    watcher.close();
  }
}

/** Compiles again if a source turns out to lie where nothing was watching, as it may have changed meanwhile. */
async function compileWatched(
  compile: Compile,
  watcher: Watcher,
  last: CompileResult | undefined,
): Promise<[CompileResult, WatchList]> {
  if (last) watcher.watch(watchListOf(last).folders);
  const result = await compile();
  const list = watchListOf(result);
  return watcher.covers(list.folders) ? [result, list] : compileWatched(compile, watcher, result);
}

/** Waits for a change that may matter. Gives true if it touched a source, and false if only a glob or the way to one. */
async function nextChange(
  watcher: Watcher,
  { files, steps, listed }: WatchList,
  written: ReadonlySet<string>,
): Promise<boolean> {
  const isListed = (file: string): boolean => listed.some((folder) => isWithin(folder, file));
  for (;;) {
    const changes = (await watcher.changes()).filter(({ file }) => !hasPath(written, file) && !isStagedFile(file));
    if (changes.some(({ file }) => hasPath(files, file))) return true;
    if (changes.some(({ file, isStructural }) => isStructural && (hasPath(steps, file) || isListed(file))))
      return false;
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
