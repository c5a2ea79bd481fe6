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
  return grouped([...distinct.values()].sort((a, b) => a.position - b.position)).map(([problem, ...repeats]) => {
    const notes = (problem.notes ?? locator.macroNotes(problem.position)).map((note): DiagnosticNote => ({
      message: shortened(note.message),
      ...locator.locate(note),
    }));
    return {
      severity: isStrict ? 'error' : problem.severity,
      ...(isStrict && problem.severity === 'warning' && { wasWarning: true }),
      code: problem.code,
      message: shortened(problem.message) + (repeats.length > 0 ? ` (used ${repeats.length + 1} times)` : ''),
      ...locator.locate(problem),
      ...(problem.help !== undefined && { help: shortened(problem.help) }),
      ...(notes.length > 0 && { notes }),
      ...(repeats.length > 0 && { otherPlaces: repeats.map((repeat) => locator.locate(repeat)) }),
    };
  });
}

/** Each problem, followed by its repeats if it is shown once. */
function grouped(problems: readonly Problem[]): Problem[][] {
  const groups = new Map<Problem | string, Problem[]>();
  for (const problem of problems) {
    const key = problem.isShownOnce ? problem.message : problem;
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
  }
  return [...groups.values()];
}

function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return printable(message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}...${message.slice(-half)}` : message);
}
