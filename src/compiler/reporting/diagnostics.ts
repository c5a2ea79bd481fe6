// Turns the stages' problems into the diagnostics that users see.
import type { Diagnostic, DiagnosticNote } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/printable.js';
import type { Problem } from '../../diagnostics/problem.js';
import { Locator, type Sources } from './locator.js';

const LONGEST_MESSAGE = 400;

/** In source order, and each only once. */
export function toDiagnostics(problems: readonly Problem[], sources: Sources, isStrict: boolean): Diagnostic[] {
  const locator = new Locator(sources);
  const distinct = new Map(
    problems.map((problem) => [`${problem.position} ${problem.code} ${problem.message}`, problem]),
  );
  return [...distinct.values()]
    .sort((a, b) => a.position - b.position)
    .map((problem) => {
      const notes = (problem.notes ?? locator.macroNotes(problem.position)).map((note): DiagnosticNote => ({
        message: shortened(note.message),
        ...locator.locate(note),
      }));
      return {
        severity: isStrict ? 'error' : problem.severity,
        ...(isStrict && problem.severity === 'warning' && { wasWarning: true }),
        code: problem.code,
        message: shortened(problem.message),
        ...locator.locate(problem),
        ...(problem.help !== undefined && { help: shortened(problem.help) }),
        ...(notes.length > 0 && { notes }),
      };
    });
}

function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return printable(message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}...${message.slice(-half)}` : message);
}
