// A web font is often split by script, into files that all have one name.
import type { Face } from './face.js';

const LATIN_LETTER = 0x65;

/** One face of several that share a name. A later file wins, but that with the Latin letters comes first, to be kerned. */
export function joinParts(faces: readonly Face[]): Face {
  const latestFirst = [...faces].reverse();
  const main = latestFirst.find((face) => face.width(LATIN_LETTER) !== undefined) ?? latestFirst[0];
  // Each is embedded by itself, and PostScript tells fonts apart only by name.
  const parts = latestFirst
    .filter((face) => face !== main)
    .map((face, index) => changed(face, { name: `${face.name}_${index + 2}` }));
  return changed(main, { parts });
}

/** Spreading would lose the methods of a class. */
function changed(face: Face, changes: Partial<Face>): Face {
  return Object.assign(Object.create(face) as Face, changes);
}
