import fs from 'node:fs';
import type { CompileResult } from '../index.js';
import { attempt } from '../runtime/attempt.js';
import type { Build } from './build.js';
import { sameFileTest } from './destinations.js';
import { keepBuilding } from './rebuilding.js';
import { CommandError } from './invocation.js';
import { reportError } from './terminal.js';

/** Writes the files now and after each change, until the process is interrupted. */
export function watch(build: Build): Promise<never> {
  let written: ReadonlySet<string> = new Set();
  return keepBuilding(build.compile, {
    get written() {
      return written;
    },
    async publish(result) {
      const files = await publish(build, result, written);
      written = files ?? written;
      return files?.size;
    },
  });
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
    for (const file of previous) if (!isWanted(file)) attempt(() => fs.unlinkSync(file));
    return files;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    reportError(error);
    return undefined;
  }
}
