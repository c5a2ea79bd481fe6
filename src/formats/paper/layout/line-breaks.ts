// Chooses the breaks of a whole paragraph at once, so that its spaces are as near to their natural width as can be.

/** A space shrinks to no less than this share of its natural width. */
export const TIGHTEST = 3 / 5;

/** Of the places where a line could end, only the last so many are tried. It keeps very wide pages quick. */
const MOST_TRIES = 64;

/**
 * The places where a paragraph may break, counting its start and its end. The arrays are reused for each paragraph,
 * so only the first `count` entries mean anything.
 */
export interface Breaks {
  readonly count: number;
  /** The width of the glyphs before each place, leaving out the spaces that stretch. */
  readonly widths: readonly number[];
  /** The number of stretching spaces before it. */
  readonly gaps: readonly number[];
  /** 1 if it is at a space, which a break there removes, and 0 if not. */
  readonly spaces: readonly number[];
}

const tablesFor = (places: number): { costFrom: Float64Array; endFrom: Int32Array } => ({
  costFrom: new Float64Array(places),
  endFrom: new Int32Array(places),
});
/** Typed arrays are slow to make, so all but the longest paragraphs use these. */
const SHARED = tablesFor(1024);

/** Gives the place at which each line ends. */
export function breakLines(breaks: Breaks, firstWidth: number, restWidth: number, space: number): number[] {
  const { widths, gaps, spaces } = breaks;
  const last = breaks.count - 1;
  if (widths[last] + gaps[last] * space <= firstWidth) return [last];

  const tightest = space * TIGHTEST;
  const { costFrom, endFrom } = last < SHARED.costFrom.length ? SHARED : tablesFor(last + 1);
  costFrom[last] = 0;
  let farthest = last;
  let leastCost = 0;
  for (let start = last - 1; start >= 0; start--) {
    const edge = widths[start] + (start === 0 ? firstWidth : restWidth);
    const gapsBefore = gaps[start] + spaces[start];
    if (start === 0) farthest = last;
    while (farthest > start + 1 && widths[farthest] + (gaps[farthest] - gapsBefore) * tightest > edge) farthest--;

    let best = Infinity;
    for (let end = farthest; end > start && end > farthest - MOST_TRIES; end--) {
      const lineGaps = gaps[end] - gapsBefore;
      const room = edge - widths[end];
      const isFree = end === last && room >= lineGaps * space;
      const cost = isFree ? 0 : badness(space - Math.trunc(room / (lineGaps || 1)));
      // A shorter line would be looser still.
      if (room > lineGaps * space && cost + leastCost > best + 1) break;
      if (cost + costFrom[end] < best) {
        best = cost + costFrom[end];
        endFrom[start] = end;
      }
    }
    costFrom[start] = best;
    leastCost = Math.min(leastCost, best);
  }

  const ends: number[] = [];
  for (let start = 0; start < last; start = endFrom[start]) ends.push(endFrom[start]);
  return ends;
}

/** Puts all that fits on each line, for text whose spaces keep their width. */
export function fillLines(
  { count, widths, gaps, spaces }: Breaks,
  firstWidth: number,
  restWidth: number,
  space: number,
): number[] {
  const ends: number[] = [];
  for (let start = 0; start < count - 1; start = ends[ends.length - 1]) {
    const edge = widths[start] + (gaps[start] + spaces[start]) * space + (start === 0 ? firstWidth : restWidth);
    let end = start + 1;
    while (end + 1 < count && widths[end + 1] + gaps[end + 1] * space <= edge) end++;
    ends.push(end);
  }
  return ends;
}

/** The places from `first` to `last`, as a paragraph of their own. */
export function partOf({ widths, gaps, spaces }: Breaks, first: number, last: number): Breaks {
  return {
    count: last - first + 1,
    widths: widths.slice(first, last + 1).map((width) => width - widths[first]),
    gaps: gaps.slice(first, last + 1).map((count) => count - gaps[first] - spaces[first]),
    spaces: spaces.slice(first, last + 1),
  };
}

/**
 * The square of how much narrower than natural a line's spaces are. Halibut rounds it coarsely and may be 1 under, as
 * the widths at which it moves a word to the next line show. Rounding alike settles near ties the same way.
 */
function badness(squeeze: number): number {
  const remainder = squeeze & 0xff;
  return Math.floor((squeeze * squeeze - remainder * remainder) / 0x10000);
}
