// Puts the files of a combined document in a certain order, which Gulp 5's `src` does not.
import path from 'node:path';
import picomatch from 'picomatch';
import { compareNaturally } from '../../src/index.js';
import type { SourceFile } from './read.js';

const withSlashes = (name: string): string => path.posix.normalize(name.replaceAll(path.sep, '/'));

/** A file goes where it is named, or else at the first glob that matches it, or else at the end. Ties sort naturally. */
export function inOrder(sources: readonly SourceFile[], order: readonly string[]): SourceFile[] {
  const patterns = order.map(withSlashes);
  const matchers = patterns.map((pattern) => picomatch(pattern, { dot: true }));
  const ranked = sources.map((source) => {
    const { relative, cwd, path: absolute } = source.file;
    const names = [relative, path.relative(cwd, absolute), absolute].map(withSlashes);
    const named = patterns.findIndex((pattern) => names.includes(pattern));
    const rank = named >= 0 ? named : matchers.findIndex((matches) => names.some((name) => matches(name)));
    return { source, name: names[0], rank: rank >= 0 ? rank : order.length };
  });

  const known = new Set(ranked.map(({ rank }) => patterns[rank]));
  const absent = patterns.find((pattern) => !known.has(pattern) && !picomatch.scan(pattern).isGlob);
  if (absent !== undefined) {
    throw new Error(
      `\`order\` names ${absent}, but no such file arrived\nhelp: names look like ${ranked[0].name}, and one that does not end in .but needs \`include\``,
    );
  }
  return ranked.sort((a, b) => a.rank - b.rank || compareNaturally(a.name, b.name)).map(({ source }) => source);
}
