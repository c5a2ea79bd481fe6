// Chooses the page breaks of a whole chapter at once, so that its pages are evenly full and end in good places.
import { POINT } from './frame.js';

/** Of the places where a page could end, only the last so many are tried. It keeps very tall pages quick. */
const MOST_TRIES = 64;

/**
 * A page costs the square of its unused height, plus penalties for the place where it ends. They were found by widening
 * the leading until Halibut chose another break. Their unit is the cost of 13.975 unused points.
 */
export const PENALTY_UNIT = (13.975 * POINT) ** 2;
export const PENALTY = {
  /** On each side of a line of code. */
  code: 1,
  /** For separating the first or the last line of a paragraph from the rest. */
  stranded: 2,
  /** After the last line of a `\dt`, and as a reward before its first. */
  term: 4,
  /** After any line of a heading, and as a reward before its first. */
  heading: 10,
  /** Within a caption, or between it and its content. If a page cannot hold those with a heading, the heading stays behind. */
  caption: 10_000,
};

/** What the choice knows of a line, or of anything else that is never split. */
export interface Spacing {
  readonly height: number;
  readonly spaceBefore: number;
  readonly spaceAfter: number;
  /** What it costs to end a page just before it, and just after it. */
  readonly penaltyBefore: number;
  readonly penaltyAfter: number;
}

/** The columns at the start of a run of lines may be shorter than the rest, to make room for a heading above them. */
export interface Columns {
  readonly height: number;
  readonly shortCount: number;
  readonly shortHeight: number;
}

/** Gives, for each column, the index just past its last line. */
export function breakPages(lines: readonly Spacing[], { height, shortCount, shortHeight }: Columns): number[] {
  const search = new Search(lines);
  const full = search.plan(height);
  const plans = [full];
  while (plans.length <= shortCount) plans.unshift(search.plan(shortHeight, plans[0]));
  const ends: number[] = [];
  for (let start = 0; start < lines.length; start = ends[ends.length - 1]) {
    ends.push((plans[ends.length] ?? full).endFrom[start]);
  }
  return ends;
}

/** For a column that starts at each line, where it had best end, and the cost of all from there on. */
interface Plan {
  readonly costFrom: Float64Array;
  readonly endFrom: Int32Array;
}

class Search {
  /** The top and the baseline of each line, measured down an endless page. */
  private readonly tops: Float64Array;
  private readonly baselines: Float64Array;
  /** For a break before each line. */
  private readonly penalties: Float64Array;

  constructor(lines: readonly Spacing[]) {
    this.tops = new Float64Array(lines.length);
    this.baselines = new Float64Array(lines.length);
    this.penalties = new Float64Array(lines.length);
    let depth = 0;
    lines.forEach((line, index) => {
      depth += line.spaceBefore;
      // Only the first line keeps the space above it when it starts a page.
      this.tops[index] = index === 0 ? 0 : depth;
      this.baselines[index] = depth += line.height;
      depth += line.spaceAfter;
      if (index > 0) this.penalties[index] = (lines[index - 1].penaltyAfter + line.penaltyBefore) * PENALTY_UNIT;
    });
  }

  /** Without `next`, every later column has the same height. */
  plan(height: number, next?: Plan): Plan {
    const { tops, baselines, penalties } = this;
    const count = tops.length;
    const plan = { costFrom: new Float64Array(count), endFrom: new Int32Array(count) };
    const rest = (next ?? plan).costFrom;
    let farthest = count;
    for (let start = count - 1; start >= 0; start--) {
      const bottom = tops[start] + height;
      while (farthest > start + 1 && baselines[farthest - 1] > bottom) farthest--;
      let best = Infinity;
      for (let end = farthest; end > start && end > farthest - MOST_TRIES; end--) {
        const unused = bottom - baselines[end - 1];
        const cost = end === count ? 0 : unused * unused + penalties[end] + rest[end];
        if (cost >= best) continue;
        best = cost;
        plan.endFrom[start] = end;
      }
      plan.costFrom[start] = best;
    }
    return plan;
  }
}
