import type { Problem } from './problem.js';

export type Suggestion = Required<Pick<Problem, 'help' | 'correction'>>;

/** Longer words are not typing mistakes, and comparing them would be slow. */
const LONGEST_WORD = 100;

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const folded = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.floor(Math.max(word.length, 3) / 3) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(folded, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance && (distance === 0 || distance < word.length)) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

/** The fields of a problem that offer the nearest candidate, if any is close. Spread it after the usual help. */
export function suggestion(word: string, candidates: Iterable<string>, prefix = ''): Suggestion | undefined {
  const candidate = nearest(word, candidates);
  if (candidate === undefined) return undefined;
  const meant = prefix + candidate;
  return { help: `did you mean \`${meant}\`?`, correction: { written: prefix + word, meant } };
}

/** The line of help alone. */
export function didYouMean(word: string, candidates: Iterable<string>, prefix = ''): string | undefined {
  return suggestion(word, candidates, prefix)?.help;
}

/** Counts insertions, deletions, replacements and swaps of neighbours, giving up past `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = last[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? beforeLast[column - 2] + 1 : Infinity;
      current.push(Math.min(last[column] + 1, current[column - 1] + 1, replaced, swapped));
    }
    if (Math.min(...current) > limit) return Infinity;
    beforeLast = last;
    last = current;
  }
  return last[b.length];
}

/** A `suggestion` that gives up after its first few uses, since each one looks at every candidate. */
export function rationedSuggestions(): typeof suggestion {
  let left = 25;
  return (word, candidates, prefix) => (left-- > 0 ? suggestion(word, candidates, prefix) : undefined);
}
