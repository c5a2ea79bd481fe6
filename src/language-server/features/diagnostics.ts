import { DiagnosticSeverity, type Diagnostic, type Location } from 'vscode-languageserver';
import { Locator } from '../../compiler/reporting/locator.js';
import { isLimit } from '../../diagnostics/limits.js';
import type { Problem, ProblemNote } from '../../diagnostics/problem.js';
import type { Checked } from '../workspace/document.js';
import { TOP_OF_FILE } from '../workspace/source.js';
import type { Workspace } from '../workspace/workspace.js';

interface Finding {
  readonly problem: Problem;
  readonly diagnostic: Diagnostic;
}

/** By URI: those of each open file, and of the other files of its document, unless these are only a guess. */
export async function diagnosticsOf(workspace: Workspace): Promise<Map<string, Diagnostic[]>> {
  const all = new Map<string, Diagnostic[]>();
  const documents = new Set<Checked>();
  const diagnosticsIn = (document: Checked, file: string): Diagnostic[] =>
    findingsIn(document, file).map(({ diagnostic }) => diagnostic);
  for (const { uri, file } of workspace.buffers.values()) {
    const document = await workspace.checked(file);
    all.set(uri, diagnosticsIn(document, file));
    if (!document.plan.isGuessed) documents.add(document);
  }
  for (const document of documents) {
    for (const source of new Set(document.problems.map(({ position }) => document.sourceAt(position)))) {
      if (source && !all.has(source.uri)) all.set(source.uri, diagnosticsIn(document, source.file));
    }
  }
  return all;
}

/** A problem that has no place, or that stopped the checking, is shown at the top of every file. */
export function findingsIn(document: Checked, file: string): Finding[] {
  const locator = new Locator(document.inputs);
  function locate(marked: Problem | ProblemNote): Location | undefined {
    const source = document.sourceAt(marked.position);
    if (!source) return undefined;
    const { line = 1, column = 1, endLine = line, endColumn = column } = locator.locate(marked);
    const range = { start: source.placeAt(line - 1, column - 1), end: source.placeAt(endLine - 1, endColumn - 1) };
    return { uri: source.uri, range };
  }

  const findings = new Map<string, Finding>();
  for (const problem of document.problems) {
    const { position, code, message, help } = problem;
    const source = document.sourceAt(position);
    const isHere = source?.file === file;
    if (source && !isHere && !isLimit(problem)) continue;
    const notes = isHere
      ? (problem.notes ?? locator.macroNotes(position))
      : [{ ...problem, message: 'checking stopped here' }];
    const range = (isHere && locate(problem)?.range) || TOP_OF_FILE;
    const diagnostic: Diagnostic = {
      range,
      severity: problem.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      code,
      source: 'halibut-js',
      message: help === undefined ? message : `${message}\nhelp: ${help}`,
      relatedInformation: notes.flatMap((note) => {
        const location = locate(note);
        return location ? { location, message: note.message } : [];
      }),
    };
    findings.set(JSON.stringify([range, code, message]), { problem, diagnostic });
  }
  return [...findings.values()].sort((a, b) => a.problem.position - b.problem.position);
}
