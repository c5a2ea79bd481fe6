// Finds where a line may break in scripts that have no spaces, by the rules of Unicode's Annex 14.
import { LineBreaker } from 'linebreak';
import { UNSPACED } from '../source/scripts.js';
import type { AdditionRun, BreakRun, Run, VisibleRun } from './runs.js';

const BREAK: BreakRun = { kind: 'break' };
/** Spaces are places to break already, and Korean breaks only at them. */
const KEEPS_TO_SPACES = /[ \p{sc=Hangul}]/u;
/** The rules leave these to a dictionary. */
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;
/** Each step of `Intl.Segmenter` copies all of its text, so it gets no more than this at once. */
const MOST_SEGMENTED = 2000;
const STARTS: ReadonlySet<string> = new Set(['linkStart', 'referenceStart', 'indexMark']);

let segmenter: Intl.Segmenter | undefined;

/** The runs with a `break` at each such place, for which texts are divided. */
export function withBreaks(runs: readonly (Run | AdditionRun)[]): readonly (Run | AdditionRun | BreakRun)[] {
  const spellings = runs.map(spellingOf);
  const breaks = breaksIn(spellings.join(''));
  if (breaks.length === 0) return runs;

  const out: (Run | AdditionRun | BreakRun)[] = [];
  let next = 0;
  let start = 0;
  runs.forEach((run, index) => {
    const end = start + spellings[index].length;
    const offsets: number[] = [];
    while (breaks[next] < end) offsets.push(breaks[next++] - start);
    if (offsets[0] === 0) {
      // A link or an index mark goes on the line of the text that follows it.
      let at = out.length;
      while (at > 0 && STARTS.has(out[at - 1].kind)) at--;
      out.splice(at, 0, BREAK);
      offsets.shift();
    }
    if (run.kind === 'text') divide(run, offsets, out);
    else out.push(run);
    start = end;
  });
  return out;
}

function spellingOf(run: Run | AdditionRun): string {
  if (run.kind === 'openQuote') return '\u201c';
  if (run.kind === 'closeQuote') return '\u201d';
  if (run.kind !== 'addition') return 'text' in run ? run.text : '';
  // A footnote's mark stays with the character before it.
  return run.node.kind === 'footnote' ? '' : run.node.kind === 'lineBreak' ? ' ' : '\ufffc';
}

function divide(run: VisibleRun, offsets: readonly number[], out: (Run | AdditionRun | BreakRun)[]): void {
  [0, ...offsets].forEach((start, index) => {
    if (index > 0) out.push(BREAK);
    const [opens, closes] = [run.opens && index === 0, run.closes && index === offsets.length];
    out.push({ ...run, text: run.text.slice(start, offsets[index]), opens, closes });
  });
}

function breaksIn(text: string): number[] {
  if (!UNSPACED.test(text)) return [];
  const breaks = wordBreaksIn(text);
  for (const { position } of new LineBreaker(text)) {
    if (position === text.length) break;
    const [after] = text.slice(position, position + 2);
    const sides = [...text.slice(Math.max(0, position - 2), position)].slice(-1).join('') + after;
    if (UNSPACED.test(sides) && !KEEPS_TO_SPACES.test(sides)) breaks.push(position);
  }
  return [...new Set(breaks)].sort((a, b) => a - b);
}

function wordBreaksIn(text: string): number[] {
  const breaks: number[] = [];
  for (const { 0: words, index: start } of text.matchAll(NEEDS_DICTIONARY)) {
    segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (let from = 0; from < words.length; from += MOST_SEGMENTED) {
      for (const { index, isWordLike } of segmenter.segment(words.slice(from, from + MOST_SEGMENTED))) {
        if (index > 0 && isWordLike) breaks.push(start + from + index);
      }
    }
  }
  return breaks;
}
