import test from 'ava';
import fc from 'fast-check';
import { importSource } from '../support/source.js';

const { breakLines } = await importSource('src/layout/line-breaks.ts');

/** Each word is its width and the gap after it. */
function columnsOf(words) {
  const [lefts, rights] = [[], []];
  let column = 0;
  for (const [width, gap] of words) {
    lefts.push(column);
    rights.push(column + width);
    column += width + gap;
  }
  return { count: words.length, lefts: Int32Array.from(lefts), rights: Int32Array.from(rights) };
}

const spaced = (...widths) => columnsOf(widths.map((width) => [width, 1]));

/** The rule as it is stated, trying every end for every line. */
function breakSlowly({ lefts, rights }, firstWidth, width) {
  const best = [];
  best[lefts.length] = { cost: 0, lines: [] };
  for (let first = lefts.length - 1; first >= 0; first--) {
    const margin = lefts[first] + (first === 0 ? firstWidth : width);
    for (let last = first; last === first || rights[last] <= margin; last++) {
      const cost = (last === lefts.length - 1 ? 0 : (margin - rights[last]) ** 2) + best[last + 1].cost;
      if (!(cost > best[first]?.cost)) best[first] = { cost, lines: [last, ...best[last + 1].lines] };
    }
  }
  return best[0].lines;
}

test('a line gives up a word to even out the next', (t) => {
  t.deepEqual(breakLines(spaced(3, 2, 2, 5), 6, 6), [0, 2, 3]);
});

test('the last line may be as short as it likes', (t) => {
  t.deepEqual(breakLines(spaced(2, 2, 2, 1), 8, 8), [2, 3]);
});

test('among equal choices the first line is the longer', (t) => {
  t.deepEqual(breakLines(spaced(3, 1, 3, 5), 5, 5), [1, 2, 3]);
});

test('a word that is too wide has a line to itself', (t) => {
  t.deepEqual(breakLines(spaced(1, 9, 1, 1), 5, 5), [0, 1, 3]);
  t.deepEqual(breakLines(spaced(1, 1, 1), -3, 0), [0, 1, 2]);
});

test('no words make no lines', (t) => {
  t.deepEqual(breakLines(spaced(), 5, 5), []);
});

test('the breaks are those that trying everything finds', (t) => {
  const word = fc.tuple(fc.oneof(fc.nat(4), fc.nat(14)), fc.constantFrom(0, 1, 1, 1, 2));
  const width = fc.integer({ min: -1, max: 30 });
  const property = fc.property(fc.array(word, { maxLength: 60, size: 'max' }), width, width, (words, first, later) => {
    const columns = columnsOf(words);
    return breakLines(columns, first, later).join() === breakSlowly(columns, first, later).join();
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 5000 }));
});

test('the work for each word does not grow with the width', (t) => {
  const { count, lefts, rights } = columnsOf(Array.from({ length: 20_000 }, (_, index) => [1 + (index % 3), 1]));
  let reads = 0;
  const counted = new Proxy(rights, { get: (target, key) => (reads++, target[key]) });
  t.is(breakLines({ count, lefts, rights: counted }, 11_000, 11_000).length, 6);
  t.true(reads < 20 * rights.length, `${reads} reads`);
});
