// Compares absolute, normalised paths as the system does.
import path from 'node:path';

export const isWindows = (): boolean => path.sep === '\\';

/** The same for two spellings of one path. Windows ignores case, and tools differ over that of a drive's letter. */
export function pathKey(file: string): string {
  return isWindows() ? file.toLowerCase().replaceAll('/', '\\') : file;
}

/** Whether `file` is `folder` or lies under it. */
export function isWithin(folder: string, file: string): boolean {
  const asFolder = (name: string): string => (name.endsWith(path.sep) ? name : name + path.sep);
  return asFolder(pathKey(file)).startsWith(asFolder(pathKey(folder)));
}

export function hasPath(files: Iterable<string>, file: string): boolean {
  const key = pathKey(file);
  for (const other of files) if (pathKey(other) === key) return true;
  return false;
}
