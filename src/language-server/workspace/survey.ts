// A quick look at the sources in some folders: enough to tell which documents they make up.
import fs from 'node:fs';
import path from 'node:path';
import { compareNaturally } from '../../compiler/inputs/natural-order.js';
import { LIMITS } from '../../diagnostics/limits.js';
import { entriesOf, isSearched } from '../../disk/folders.js';
import { SourceFile } from '../../source/source-file.js';
import { commandsIn } from '../lexer.js';

/** An editor may be started in a home folder. */
const MOST_FOLDERS = 2000;
const TELLING = /\\(?:include|title|define)\b/;

/** All in a file that bears on which document it is in, and where. */
export interface Traits {
  readonly includes: readonly string[];
  readonly hasTitle: boolean;
  readonly macros: readonly string[];
  /** The commands that it uses, if it defines macros. */
  readonly uses: readonly string[];
}

export function traitsOf(contents: string | Buffer): Traits {
  const text =
    typeof contents === 'string' && !contents.includes('\r') ? contents : new SourceFile(contents, 0, undefined).text;
  const commands = TELLING.test(text) ? commandsIn(text) : [];
  const argumentsOf = (wanted: string): string[] =>
    commands.flatMap(({ name, args }) => (name === wanted && args.length > 0 ? args[0].text : []));
  const macros = argumentsOf('define');
  return {
    includes: argumentsOf('include'),
    hasTitle: commands.some(({ name }) => name === 'title'),
    macros,
    uses: macros.length > 0 ? [...new Set(commands.map(({ name }) => name))].sort() : [],
  };
}

/** Empty if it cannot be read, which analysis reports. */
export function contentsOf(file: string): string | Buffer {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= LIMITS.inputBytes ? fs.readFileSync(file) : '';
  } catch {
    return '';
  }
}

export const isSourceName = (name: string): boolean => /^[^.].*\.but$/i.test(path.basename(name));

export function sourcesIn(folder: string): string[] {
  return sourcesAmong(entriesOf(folder), folder);
}

/** The nearest first, without hidden folders and installed packages. */
export function sourcesUnder(root: string): string[] {
  const folders = [root];
  const sources: string[][] = [];
  for (const folder of folders) {
    const entries = entriesOf(folder);
    sources.push(sourcesAmong(entries, folder));
    for (const entry of entries) {
      if (entry.isDirectory() && isSearched(entry.name) && folders.length < MOST_FOLDERS)
        folders.push(path.join(folder, entry.name));
    }
  }
  return sources.flat();
}

function sourcesAmong(entries: readonly fs.Dirent[], folder: string): string[] {
  return entries
    .filter((entry) => isSourceName(entry.name) && !entry.isDirectory())
    .map(({ name }) => path.join(folder, name))
    .sort(compareNaturally);
}
