// Finds the stretches of a source file that lie between `#region name` and `#endregion`.

/** A marker has its line to itself, bare as in C#, after `#pragma`, or after whatever starts a comment. */
const MARKER =
  /^\s*(?:(?:\/\/+|\{?\/\*+|\(\*|\{-|<!--|--|[;%']+|\\?#|::|rem)\s*)?#(?:pragma\s+)?(end)?region(?![\w-])/i;
const COMMENT_END = /(?:\*\/\}?|\*\)|-\}|-->)$/;

export interface Region {
  readonly name: string;
  /** The index of the opening marker's line. */
  readonly start: number;
  /** That of the closing marker's, if there is one. */
  end?: number;
}

export function isMarker(line: string): boolean {
  return MARKER.test(line);
}

/** `#endregion` closes the open region that it names, or else the innermost. */
export function findRegions(lines: readonly string[]): Region[] {
  const regions: Region[] = [];
  const open: Region[] = [];
  const lastByName = new Map<string, Region>();
  lines.forEach((line, index) => {
    const marker = MARKER.exec(line);
    if (!marker) return;
    const name = line.slice(marker[0].length).trim().replace(COMMENT_END, '').trim();
    if (marker[1] === undefined) {
      const region = { name, start: index };
      regions.push(region);
      open.push(region);
      if (name !== '') lastByName.set(name, region);
      return;
    }
    const named = lastByName.get(name);
    const region = named && named.end === undefined ? named : open.at(-1);
    if (region) region.end = index;
    while (open.at(-1)?.end !== undefined) open.pop();
  });
  return regions;
}
