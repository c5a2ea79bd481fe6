// Diagnostics in the shapes that the tools take.
import path from 'node:path';
import { formatDiagnostic, type Diagnostic, type SourceLocation } from '../../src/index.js';

export function withFiles(diagnostic: Diagnostic, change: (file: string) => string): Diagnostic {
  const moved = <Place extends SourceLocation>(place: Place): Place =>
    place.file === undefined ? place : { ...place, file: change(place.file) };
  return { ...moved(diagnostic), notes: diagnostic.notes?.map(moved), otherPlaces: diagnostic.otherPlaces?.map(moved) };
}

/** Whole diagnostics as text, with paths that a terminal can follow. */
export function describe(diagnostics: readonly Diagnostic[], colour = false): string {
  return diagnostics
    .map((diagnostic) => withFiles(diagnostic, (file) => path.relative(process.cwd(), file)))
    .map((diagnostic) => formatDiagnostic(diagnostic, { colour, precise: true }))
    .join('\n\n');
}

interface RollupLog {
  message: string;
  pluginCode: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
  /** Empty, since a fault in a document is not explained by our stack. */
  stack: string;
}

/** A log of Rollup's and Vite's. It has room for one place, so any others are spelt out in its message. */
export function toRollupLog(diagnostics: readonly Diagnostic[], spellOut = false): RollupLog {
  const [{ code, message, help, notes, file, line, column = 1, frame }] = diagnostics;
  const loc = file === undefined || line === undefined ? undefined : { file, line, column: column - 1 };
  const text =
    spellOut || diagnostics.length > 1 || notes?.length
      ? { message: describe(diagnostics) }
      : { message: help ? `${message}\nhelp: ${help}` : message, frame };
  return { ...text, pluginCode: code, id: file, loc, stack: '' };
}
