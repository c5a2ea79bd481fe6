import { FatalProblem, type Report } from '../../../diagnostics/problem.js';
import type { FontFile } from '../../format.js';
import type { Face } from './face.js';
import { joinParts } from './parts.js';
import { STANDARD_FACES } from './standard.js';

/**
 * The standard faces and those in `files`, by name. A later face replaces an earlier one of the same name, except that
 * TrueType and OpenType files add up.
 */
export async function loadFaces(files: readonly FontFile[], report: Report): Promise<ReadonlyMap<string, Face>> {
  const faces = new Map(STANDARD_FACES);
  const parts = new Map<string, Face[]>();
  const isType1 = ({ type }: FontFile): boolean => type === 'pfa' || type === 'pfb';
  // Type 1 fonts come last, so that their metrics may be given before or after them.
  for (const file of [...files.filter((each) => !isType1(each)), ...files.filter(isType1)]) {
    try {
      for (const face of await facesIn(file, faces)) {
        faces.set(face.name, face);
        parts.set(face.name, file.type === 'sfnt' ? [...(parts.get(face.name) ?? []), face] : []);
      }
    } catch (error) {
      if (!(error instanceof FatalProblem)) throw error;
      report(error.problem);
    }
  }
  for (const [name, all] of parts) if (all.length > 1) faces.set(name, joinParts(all));
  return faces;
}

async function facesIn(file: FontFile, known: ReadonlyMap<string, Face>): Promise<Face[]> {
  if (file.type === 'sfnt') return (await import('./sfnt.js')).readSfnt(file);
  if (file.type === 'afm') return [(await import('./afm.js')).readAfm(file)];

  const { name, program } = (await import('./type1.js')).readType1(file);
  const metrics = known.get(name);
  if (metrics?.description && (metrics.program?.kind ?? 'type1') === 'type1') return [{ ...metrics, program }];
  throw new FatalProblem({
    code: 'missing-font-metrics',
    message: `the Type 1 font \`${name}\` has no metrics`,
    position: file.position,
    help: 'add its AFM file to the inputs',
  });
}
