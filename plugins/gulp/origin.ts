// Finds where a file's includes are, though a plugin such as gulp-rename has given it another path.
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent, type SourceFile } from './read.js';

/** Where Gulp last had the file on disk: where `src` read it, or where a `dest` has since written it. */
function savedPath({ history, stat }: SourceFile['file']): string | undefined {
  return [...history].reverse().find((name) => {
    try {
      return fs.statSync(name).ino === stat?.ino;
    } catch {
      return false;
    }
  });
}

/** The path to compile a file as. It has the saved file's name only while it has that file's lines. */
export function originOf({ file, contents }: SourceFile): string {
  const saved = file.history.length > 1 ? savedPath(file) : undefined;
  if (saved === undefined) return file.path;
  return readIfPresent(saved)?.equals(contents) ? saved : path.join(path.dirname(saved), path.basename(file.path));
}
