/**
 * A place in the sources of one compilation. The files are numbered end to end, so one integer names both the file and
 * the offset, and lines are counted only when something is reported.
 */
export type Position = number;

/** The position of what came from no file, such as a setting given as an option. */
export const NOWHERE: Position = -1;

/** The position of what an extension asks for on its own account. Unlike an option, it may derive from a document. */
export const IN_EXTENSION: Position = -2;

/** A stretch of one file. What a macro gives has the span of the macro's use. */
export interface Span {
  readonly position: Position;
  /** Just past its last character. */
  readonly end: Position;
}

export type Severity = 'error' | 'warning';

/** Something wrong with a document, as a stage reports it. Plain data with no paths, so it can be cached. */
export interface Problem {
  readonly severity: Severity;
  /** Stable and in kebab-case, such as `unknown-keyword`. */
  readonly code: string;
  /** What is wrong, in lower case and with no full stop. */
  readonly message: string;
  readonly position: Position;
  /** By default, the end of the innermost node that starts at `position`. */
  readonly end?: Position;
  /** Narrows the mark to the first occurrence of this text within that span. */
  readonly subject?: string;
  /** What to do about it. */
  readonly help?: string;
  /** The help as data, where it is to write one name for another. */
  readonly correction?: Correction;
  /** Set if those with the same message have one cause, and so become one diagnostic. */
  readonly isShownOnce?: boolean;
  /** Other places that explain it. */
  readonly notes?: readonly ProblemNote[];
}

export interface Correction {
  readonly written: string;
  readonly meant: string;
}

export interface ProblemNote {
  readonly message: string;
  readonly position: Position;
  readonly end?: Position;
}

export type Report = (problem: Problem) => void;

/** Abandons a stage that cannot go on, such as one that has passed a limit. The compiler reports the problem. */
export class FatalProblem extends Error {
  readonly problem: Problem;

  constructor(problem: Omit<Problem, 'severity'>) {
    super(problem.message);
    this.problem = { ...problem, severity: 'error' };
  }
}
