// Turns the stages' problems into the diagnostics that users see.
import type { Diagnostic, DiagnosticNote, SourceLocation } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/printable.js';
import { NOWHERE, type Position, type Problem, type ProblemNote } from '../../diagnostics/problem.js';
import type { SourceMap } from '../../source/source-map.js';
import type { Macro } from '../../syntax/macros.js';
import { sourceFrame } from './frame.js';

const WARNINGS_SHOWN_PER_CODE = 5;
const LONGEST_MESSAGE = 400;
/** A command with its arguments, one argument, or a word. */
const SPAN = /^(?:\\(?:[A-Za-z0-9]+|.)(?:\{[^{}\n]*\})*|\{[^{}\n]*\}|[^\s\\{}]+)/u;

export interface Sources {
  readonly map: SourceMap;
  readonly macros: ReadonlyMap<string, Macro>;
}

/** In source order, without repeats, and with a long run of one kind of warning summarised. */
export function toDiagnostics(problems: readonly Problem[], sources: Sources, isStrict: boolean): Diagnostic[] {
  const distinct = new Map(
    problems.map((problem) => [`${problem.position} ${problem.code} ${problem.message}`, problem]),
  );
  const sorted = [...distinct.values()].sort((a, b) => a.position - b.position);
  return summarised(sorted).map((problem) => {
    const notes = (problem.notes ?? macroNotes(problem.position, sources)).map(
      ({ message, position }): DiagnosticNote => ({ message: shortened(message), ...locate(sources.map, position) }),
    );
    return {
      severity: isStrict ? 'error' : problem.severity,
      code: problem.code,
      message: shortened(problem.message),
      ...locate(sources.map, problem.position, problem.subject),
      ...(problem.help !== undefined && { help: shortened(problem.help) }),
      ...(notes.length > 0 && { notes }),
    };
  });
}

function summarised(problems: readonly Problem[]): Problem[] {
  const totals = new Map<string, number>();
  for (const { severity, code } of problems) if (severity === 'warning') totals.set(code, (totals.get(code) ?? 0) + 1);
  const counts = new Map<string, number>();
  return problems.flatMap((problem) => {
    if (problem.severity === 'error') return problem;
    const count = (counts.get(problem.code) ?? 0) + 1;
    counts.set(problem.code, count);
    const more = (totals.get(problem.code) ?? 0) - count;
    if (count > WARNINGS_SHOWN_PER_CODE) return [];
    if (count < WARNINGS_SHOWN_PER_CODE || more === 0) return problem;
    return { ...problem, message: `${problem.message} (and ${more} more like this)` };
  });
}

function shortened(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  return printable(message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}...${message.slice(-half)}` : message);
}

/** What comes from a macro has the position of the macro's use, so its definition completes the picture. */
function macroNotes(position: Position, { map, macros }: Sources): ProblemNote[] {
  const file = map.fileAt(position);
  const offset = position - (file?.base ?? 0);
  const name = /^\\([A-Za-z0-9]+)/.exec(file?.source?.text.slice(offset, offset + LONGEST_MESSAGE) ?? '')?.[1];
  const macro = name === undefined ? undefined : macros.get(name);
  if (!macro || macro.position === NOWHERE) return [];
  return [{ message: `in the macro \`\\${name}\`, defined here`, position: macro.position }];
}

function locate(map: SourceMap, position: Position, subject?: string): SourceLocation {
  const file = map.fileAt(position);
  if (!file) return {};
  if (!file.source) return { file: file.name };
  const { text } = file.source;
  const start = Math.min(position - file.base, text.length);
  const found = subject ? text.indexOf(subject, start) : -1;
  const isFound = found >= 0 && !/\n[ \t]*\n/.test(text.slice(start, found));
  const offset = isFound ? found : start;
  const length = (isFound ? subject : SPAN.exec(text.slice(offset, offset + LONGEST_MESSAGE))?.[0])?.length ?? 1;
  const { line, lineStart } = map.lineOf(file, offset);
  return {
    file: file.name,
    line,
    column: offset - lineStart + 1,
    frame: sourceFrame(text, line, lineStart, offset, length),
  };
}
