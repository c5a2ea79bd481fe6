// Optimal line breaking at a fixed width: the least sum of squared unused columns, with the last line free. Among
// equal sums the longer first line wins, and a word too wide for a line gets a line to itself.
import { scratch } from './scratch.js';

/** The columns at which each word would start and end if all stood on one line. Neither list ever decreases. */
interface WordColumns {
  readonly count: number;
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
}

/** The index of the last word of each line. */
export function breakLines(words: WordColumns, firstWidth: number, width: number): number[] {
  const { count, lefts, rights } = words;
  const final = count - 1;
  if (final < 0) return [];
  const firstMargin = lefts[0] + firstWidth;
  if (rights[final] <= firstMargin) return [final];

  const { costs, lasts } = planLaterLines(words, width);
  let last = 0;
  for (let word = 0, least = Infinity; rights[word] <= firstMargin; word++) {
    const cost = (firstMargin - rights[word]) ** 2 + costs[word + 1];
    if (cost > least) continue;
    least = cost;
    last = word;
  }
  const lines = [last];
  while (last < final) lines.push((last = lasts[last + 1]));
  return lines;
}

class Plan {
  /** For each word, the cost of the best way to set the rest of the paragraph from it, and the last word of its line. */
  readonly costs: Float64Array;
  readonly lasts: Int32Array;
  /** Working space for `planLaterLines`. */
  readonly queue: Int32Array;
  readonly takeovers: Float64Array;

  constructor(capacity: number) {
    this.costs = new Float64Array(capacity);
    this.lasts = new Int32Array(capacity);
    this.queue = new Int32Array(capacity);
    this.takeovers = new Float64Array(capacity);
  }
}

const planFor = scratch((capacity) => new Plan(capacity));

/**
 * Works from the end. As the start of a line moves left so does its margin, and once an earlier word has become a
 * better end than a later one it stays better. So the ends that may yet be best wait in a queue, each with the margin
 * at which it takes over. Each enters and leaves once, which makes the time linear whatever the width.
 */
function planLaterLines({ count, lefts, rights }: WordColumns, width: number): Plan {
  const final = count - 1;
  const plan = planFor(count + 1);
  const { costs, lasts, queue, takeovers } = plan;
  costs[count] = 0;
  let head = 0;
  let tail = 0;

  /** With a margin left of this column, a line does better to end with `earlier` than with `later`. */
  function takeover(earlier: number, later: number): number {
    const apart = rights[later] - rights[earlier];
    const saving = costs[later + 1] - costs[earlier + 1];
    if (apart === 0) return saving > 0 ? Infinity : rights[later];
    return Math.max(rights[later], Math.ceil((saving / apart + rights[earlier] + rights[later]) / 2));
  }

  for (let word = final; word > 0; word--) {
    let from = Infinity;
    for (; tail > head; tail--) {
      from = takeover(word, queue[tail - 1]);
      if (from < takeovers[tail - 1]) break;
    }
    takeovers[tail] = tail > head ? from : Infinity;
    queue[tail++] = word;

    const margin = lefts[word] + width;
    if (rights[final] <= margin) {
      costs[word] = 0;
      lasts[word] = final;
      continue;
    }
    while (head + 1 < tail && margin < takeovers[head + 1]) head++;
    const last = queue[head];
    lasts[word] = last;
    costs[word] = (last === final ? 0 : (margin - rights[last]) ** 2) + costs[last + 1];
  }
  return plan;
}
