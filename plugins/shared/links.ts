// Tools watch a script at its real path, and some cannot see a change through a symbolic link.
import fs from 'node:fs';
import path from 'node:path';

/** As many as Linux follows. */
const MOST_LINKS = 40;

interface Route {
  /** The real path, whether or not there is a file at it. */
  readonly target: string;
  /** Every symbolic link on the way. */
  readonly links: readonly string[];
}

function linkAt(file: string): string | undefined {
  try {
    return fs.lstatSync(file).isSymbolicLink() ? fs.readlinkSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** Follows links as far as they lead, so that a missing file is awaited where it will appear. */
export function routeTo(file: string): Route {
  const links: string[] = [];
  function follow(from: string, way: string): string {
    const { root } = path.parse(way);
    let here = root || from;
    for (const name of way.slice(root.length).split(path.sep)) {
      const next = path.join(here, name);
      const link = links.length < MOST_LINKS ? linkAt(next) : undefined;
      if (link !== undefined) links.push(next);
      here = link === undefined ? next : follow(here, link);
    }
    return here;
  }
  return { target: follow('', file), links };
}

/** The links stay in the list, since one may be pointed elsewhere. */
export function withRealPaths(files: readonly string[]): string[] {
  return [...new Set(files.flatMap((file) => [file, routeTo(file).target]))];
}
