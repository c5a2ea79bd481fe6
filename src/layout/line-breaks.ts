// Optimal line breaking at a fixed width: the least sum of squared unused columns, with the last line free. Among
// equal sums the longer first line wins, and a word too wide for a line gets a line to itself.

/** The columns at which each word would start and end if all stood on one line. Neither list ever decreases. */
export interface WordColumns {
  readonly lefts: readonly number[];
  readonly rights: readonly number[];
}

/** The index of the last word of each line. */
export function breakLines(words: WordColumns, firstWidth: number, width: number): number[] {
  const { lefts, rights } = words;
  const final = lefts.length - 1;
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

/** For each word, the best way to set the rest of the paragraph from it: the cost, and the last word of its line. */
interface Plan {
  readonly costs: number[];
  readonly lasts: number[];
}

/**
 * Works from the end. As the start of a line moves left so does its margin, and once an earlier word has become a
 * better end than a later one it stays better. So the ends that may yet be best wait in a queue, each with the margin
 * at which it takes over. Each enters and leaves once, which makes the time linear whatever the width.
 */
function planLaterLines({ lefts, rights }: WordColumns, width: number): Plan {
  const final = lefts.length - 1;
  const costs = new Array<number>(final + 2).fill(0);
  const lasts = new Array<number>(final + 1).fill(final);
  const queue: number[] = [];
  const takeovers: number[] = [];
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
    if (rights[final] <= margin) continue;
    while (head + 1 < tail && margin < takeovers[head + 1]) head++;
    const last = queue[head];
    lasts[word] = last;
    costs[word] = (last === final ? 0 : (margin - rights[last]) ** 2) + costs[last + 1];
  }
  return { costs, lasts };
}
