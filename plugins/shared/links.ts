// Tools watch a script at its real path, and some cannot see a change through a symbolic link.
import fs from 'node:fs';
import path from 'node:path';

/** Follows links as far as they lead, so that a missing file is awaited where it will appear. */
function realPathOf(file: string): string {
  try {
    return fs.realpathSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || file === path.dirname(file)) return file;
    const folder = realPathOf(path.dirname(file));
    const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? path.resolve(folder, fs.readlinkSync(file)) : path.join(folder, path.basename(file));
  }
}

/** The links stay in the list, since one may be pointed elsewhere. */
export function withRealPaths(files: readonly string[]): string[] {
  return [...new Set(files.flatMap((file) => [file, realPathOf(file)]))];
}
