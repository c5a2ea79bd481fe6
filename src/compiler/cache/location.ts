import fs from 'node:fs';
import path from 'node:path';
import type { CacheOption } from '../api.js';

/** The folder that a `cache` option means, if any. */
export function cacheFolder(cache: Exclude<CacheOption, false>, cwd: string): string | undefined {
  if (cache === 'memory') return undefined;
  return path.resolve(
    cache === true ? projectFolder(cwd) : cwd,
    cache === true ? 'node_modules/.cache/halibut-js' : cache,
  );
}

/** The nearest folder with a `package.json`, so that a build run from a subfolder shares the cache. */
function projectFolder(cwd: string): string {
  for (let folder = cwd; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, 'package.json'))) return folder;
  }
  return cwd;
}
