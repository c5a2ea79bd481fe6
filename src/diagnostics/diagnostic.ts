import type { Severity } from './problem.js';

/** A place in a source file. Every field is absent when the cause is in no file, such as an option. */
export interface SourceLocation {
  /** The path as the caller or the including document gave it: absolute, or relative to `cwd`. */
  readonly file?: string;
  /** Counts from 1. */
  readonly line?: number;
  /** Counts from 1, in UTF-16 code units. */
  readonly column?: number;
  /** The line of the span's end. */
  readonly endLine?: number;
  /** The column just past the span's last character. */
  readonly endColumn?: number;
  /** The text of `line`, for a tool that draws its own frame. Absent if it is very long. */
  readonly lineText?: string;
  /** The source line with the span marked under it, without colour. */
  readonly frame?: string;
}

/** Another place that explains a diagnostic, such as the first of two definitions. */
export interface DiagnosticNote extends SourceLocation {
  readonly message: string;
}

/** An error or a warning about a document. */
export interface Diagnostic extends SourceLocation {
  readonly severity: Severity;
  /** Set on a warning that `strict` has made an error. */
  readonly wasWarning?: true;
  /** Names the kind of problem, and stays the same between releases. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly help?: string;
  readonly notes?: readonly DiagnosticNote[];
  /** Where else the same mistake is, for one that is reported once with a count, such as an unknown command. */
  readonly otherPlaces?: readonly SourceLocation[];
}
