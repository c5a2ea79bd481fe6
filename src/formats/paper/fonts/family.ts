// Chooses, among the faces of a fallback font's family, the one that suits the text around it.
import { isFixedPitch, BOLD_WEIGHT, type Face } from './face.js';

const LIGHTEST_BOLD = 600;
/** How much a wrong width or slant counts, beside a difference in weight. */
const WRONG_WIDTH = 2000;
const WRONG_SLANT = 1000;

/**
 * The faces to try, in order, for a character that `face` lacks.
 * @param named Those in the setting.
 * @param known Every face of the build.
 */
export function fallbacksFor(face: Face, named: readonly Face[], known: readonly Face[]): Face[] {
  const isFixed = isFixedPitch(face);
  const starts = [
    ...named.filter((each) => isFixedPitch(each) === isFixed),
    ...(isFixed ? named.flatMap((each) => fixedPitchRelatives(each, known)) : []),
    ...named,
  ];
  return [...new Set(starts.flatMap((start) => matchesOf(start, face, known)))];
}

/** The faces of the family of `start` that are more like `face` than it is, best first, and then itself. */
function matchesOf(start: Face, { traits: around }: Face, known: readonly Face[]): Face[] {
  const { family, width, weight: ownWeight } = start.traits;
  const weight = around.weight >= LIGHTEST_BOLD ? Math.max(BOLD_WEIGHT, ownWeight) : ownWeight;
  const isItalic = around.isItalic || start.traits.isItalic;
  const distance = ({ traits }: Face): number =>
    Math.abs(traits.weight - weight) +
    (traits.isItalic === isItalic ? 0 : WRONG_SLANT) +
    (traits.width === width ? 0 : WRONG_WIDTH);
  const better = known.filter((each) => each.traits.family === family && distance(each) < distance(start));
  return [...better.sort((a, b) => distance(a) - distance(b)), start];
}

/** No font says which family is its fixed-pitch one, but the names start alike: DejaVu Serif, DejaVu Sans Mono. */
function fixedPitchRelatives(face: Face, known: readonly Face[]): Face[] {
  const clanOf = ({ traits }: Face): string => traits.family.split(' ')[0];
  const plainness = ({ traits }: Face): number =>
    Math.abs(traits.weight - face.traits.weight) + (traits.isItalic ? WRONG_SLANT : 0);
  return known
    .filter((each) => clanOf(each) === clanOf(face) && isFixedPitch(each))
    .sort((a, b) => plainness(a) - plainness(b));
}
