import { FatalProblem, type Position, type Problem } from './problem.js';

/** Bounds that keep time and memory in check. Each is far above what a real manual needs. */
export const LIMITS = {
  /** The bytes that file systems take in one name. */
  fileName: 255,
  /** Bytes in all the files of one document. */
  inputBytes: 64 * 1024 * 1024,
  /** Bytes in all its images, which are counted apart. */
  imageBytes: 1024 * 1024 * 1024,
  /** Pixels in one image. */
  imagePixels: 100_000_000,
  /** Braces open at once, within a paragraph or around paragraphs. */
  nesting: 200,
  /** A chapter has depth 1, `\H` depth 2 and `\S` depth 3. */
  headingDepth: 100,
  includeDepth: 50,
  /** Files read for one document, counting each time that a file is included. */
  files: 20_000,
  /** Includes that are globs. */
  globs: 1000,
  /** `*`s in one name of such a glob. */
  wildcards: 4,
  /** Macros and added commands being expanded at once. */
  macroDepth: 100,
  /** Characters that macros and added commands may add to one document. */
  expansion: 4 * 1024 * 1024,
  /** Characters that references, headings' labels and `\IM` may repeat in one document. */
  repetition: 16 * 1024 * 1024,
  /** Characters that text, man, Info or printed output may come to, since settings can multiply a document's size. */
  output: 128 * 1024 * 1024,
  /** The size of a width, an indent or another measure in a setting. */
  measure: 10_000,
  /** Errors after which the rest of a file is not read. */
  errors: 1000,
  /** Further places of errors that are shown once, before these count as errors too. */
  repeatedErrors: 20_000,
} as const;

/** Counts one stage's errors towards the limit. */
export class ErrorCount {
  private count = 0;
  private repeats = 0;
  private readonly seen = new Set<string>();

  get isFull(): boolean {
    return this.count >= LIMITS.errors;
  }

  add({ message, isShownOnce }: Pick<Problem, 'message' | 'isShownOnce'>): void {
    if (isShownOnce && this.seen.has(message) && ++this.repeats <= LIMITS.repeatedErrors) return;
    if (isShownOnce) this.seen.add(message);
    this.count++;
  }
}

export function limitExceeded(message: string, position: Position, help: string): FatalProblem {
  return new FatalProblem({ code: 'limit-exceeded', message, position, help });
}

export function isLimit({ code }: Problem): boolean {
  return code === 'limit-exceeded' || code === 'too-many-errors';
}

export function nestingProblem(position: Position): Problem {
  return limitExceeded(`braces nest more than ${LIMITS.nesting} deep`, position, 'look for missing `}`s').problem;
}

export function checkNesting(depth: number, position: Position): void {
  if (depth > LIMITS.nesting) throw new FatalProblem(nestingProblem(position));
}

export function tooManyErrors(position: Position, help?: string): FatalProblem {
  return new FatalProblem({
    code: 'too-many-errors',
    message: `stopped after ${LIMITS.errors} errors`,
    position,
    help,
  });
}
