// Chooses the page breaks of a whole chapter at once, so that its pages are evenly full and end in good places.
import { POINT, type Line } from './model.js';

/** Keeps the search linear however tall the page. A usual page has fifty. */
const MOST_LINES_ON_A_PAGE = 1000;

/**
 * A page costs the square of its unused height, plus penalties for the place where it ends. They were found by widening
 * the leading until Halibut chose another break. Their unit is the cost of 13.975 unused points.
 */
const PENALTY_UNIT = (13.975 * POINT) ** 2;
export const PENALTY = {
  /** On each side of a line of code. */
  code: 1,
  /** For parting the first or the last line of a paragraph from the rest. */
  stranded: 2,
  /** After the last line of a `\dt`, and as a reward before its first. */
  term: 4,
  /** After any line of a heading, and as a reward before its first. */
  heading: 10,
};

/** The columns at the start of a run of lines may be shorter than the rest, to make room for a heading above them. */
export interface Columns {
  readonly height: number;
  readonly shortCount: number;
  readonly shortHeight: number;
}

/** Gives, for each column, the index just past its last line. */
export function breakPages(lines: readonly Line[], { height, shortCount, shortHeight }: Columns): number[] {
  const search = new Search(lines);
  const full = search.plan(lines.length, height);
  const plans = [full];
  for (let column = shortCount - 1; column >= 0; column--) {
    plans.unshift(search.plan(Math.min(lines.length, column * MOST_LINES_ON_A_PAGE + 1), shortHeight, plans[0]));
  }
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

  constructor(lines: readonly Line[]) {
    this.tops = new Float64Array(lines.length);
    this.baselines = new Float64Array(lines.length);
    this.penalties = new Float64Array(lines.length + 1);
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

  /** Plans for the first `starts` lines. Without `next`, every later column has the same height. */
  plan(starts: number, height: number, next?: Plan): Plan {
    const { tops, baselines, penalties } = this;
    const count = tops.length;
    const plan = { costFrom: new Float64Array(starts + 1), endFrom: new Int32Array(starts) };
    const rest = (next ?? plan).costFrom;
    for (let start = starts - 1; start >= 0; start--) {
      const farthest = Math.min(count, start + MOST_LINES_ON_A_PAGE);
      let best = Infinity;
      for (let end = start + 1; end <= farthest; end++) {
        const unused = tops[start] + height - baselines[end - 1];
        if (unused < 0 && end > start + 1) break;
        const cost = end === count ? 0 : unused * unused + penalties[end] + rest[end];
        if (cost > best) continue;
        best = cost;
        plan.endFrom[start] = end;
      }
      plan.costFrom[start] = best;
    }
    return plan;
  }
}
