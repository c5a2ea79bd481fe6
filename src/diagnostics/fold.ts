import type { Diagnostic } from './diagnostic.js';

const WARNINGS_SHOWN_PER_CODE = 5;

const isWarning = ({ severity, wasWarning }: Diagnostic): boolean => severity === 'warning' || wasWarning === true;

/** What to print for people: every error, and the first few warnings of each kind with a count of the rest. */
export function foldDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const totals = new Map<string, number>();
  for (const { code } of diagnostics.filter(isWarning)) totals.set(code, (totals.get(code) ?? 0) + 1);
  const counts = new Map<string, number>();
  return diagnostics.flatMap((diagnostic) => {
    if (!isWarning(diagnostic)) return diagnostic;
    const count = (counts.get(diagnostic.code) ?? 0) + 1;
    counts.set(diagnostic.code, count);
    const more = (totals.get(diagnostic.code) ?? 0) - count;
    if (count > WARNINGS_SHOWN_PER_CODE) return [];
    if (count < WARNINGS_SHOWN_PER_CODE || more === 0) return diagnostic;
    return { ...diagnostic, message: `${diagnostic.message} (and ${more} more like this)` };
  });
}
