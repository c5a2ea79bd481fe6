// Finds a glob's matches, and every folder that was listed to find them, which is what a watcher needs.
import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, isSearched } from '../../disk/folders.js';
import { requireLazily } from '../../runtime/require.js';
import { compareNaturally } from './natural-order.js';

const WILDCARD = /[*?]|\[.+\]|\{.*,.*\}/;

/** The disk, with any overlay. */
interface Files {
  /** Gathers the folders that are listed. */
  readonly directories: Set<string>;
  exists(file: string): boolean;
  overlaidUnder(folder: string): string[];
}

export interface Glob {
  /** The fixed folders that the pattern starts with, as it gave them. */
  readonly prefix: string;
  readonly rest: string;
}

/** Undefined for a plain path. A file or folder that exists is itself, whatever characters its name has. */
export function parseGlob(pattern: string, folder: string, files: Files): Glob | undefined {
  if (!WILDCARD.test(pattern)) return undefined;
  const parts = pattern.replaceAll(path.sep, '/').split('/');
  const exists = (count: number): boolean => files.exists(path.resolve(folder, parts.slice(0, count).join('/')));
  const first = parts.findIndex((part, index) => /[*?[{]/.test(part) && !exists(index + 1));
  if (first < 0) return undefined;
  return {
    prefix: parts
      .slice(0, first)
      .map((part) => `${part}/`)
      .join(''),
    rest: parts.slice(first).join('/'),
  };
}

/** The matches of `pattern` under `base`, relative to it and in natural order. */
export function findMatches(pattern: string, base: string, files: Files): string[] {
  const picomatch = requireLazily<typeof import('picomatch')>('picomatch');
  const isMatch = picomatch(pattern.replace(/[()|+@]/g, '\\$&'), { nonegate: true, posix: true });
  const depth = pattern.includes('**') ? Infinity : pattern.split('/').length;
  const matches = new Set(files.overlaidUnder(base).filter((name) => isMatch(name)));

  function search(prefix: string, levels: number): void {
    const folder = path.resolve(base, prefix);
    files.directories.add(folder);
    for (const entry of entriesOf(folder)) {
      const name = prefix + entry.name;
      const isLink = entry.isSymbolicLink();
      // A link may lead back up, so one is followed only to a fixed depth.
      const canDescend = levels > 1 && !(isLink && levels === Infinity);
      if (!(isLink ? leadsToFolder(path.join(folder, entry.name)) : entry.isDirectory())) {
        if (isMatch(name)) matches.add(name);
      } else if (canDescend && isSearched(entry.name)) {
        search(`${name}/`, levels - 1);
      }
    }
  }

  search('', depth);
  return [...matches].sort(compareNaturally);
}

function leadsToFolder(link: string): boolean {
  return fs.existsSync(link) && fs.statSync(link).isDirectory();
}
