// Follows symbolic links, on paths whose last parts need not exist.
import fs from 'node:fs';
import path from 'node:path';

/** As many as Linux follows. */
export const MOST_LINKS = 40;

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
  return { target: follow(path.isAbsolute(file) ? '' : process.cwd(), file), links };
}

/** The system's own spelling of an absolute path, as far as it exists. */
export function realPath(file: string): string {
  const missing: string[] = [];
  for (let existing = file; existing !== path.dirname(existing); existing = path.dirname(existing)) {
    try {
      return path.join(fs.realpathSync.native(existing), missing.reverse().join(path.sep));
    } catch {
      missing.push(path.basename(existing));
    }
  }
  return file;
}
