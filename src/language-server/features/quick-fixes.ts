import { CodeActionKind, type CodeAction, type Range, type TextEdit } from 'vscode-languageserver';
import type { Correction, Position } from '../../diagnostics/problem.js';
import { escapeText } from '../../syntax/escape.js';
import type { TypedCommand } from '../lexer.js';
import type { Document } from '../workspace/document.js';
import type { Source } from '../workspace/source.js';
import { findingsIn } from './diagnostics.js';

/** One for each "did you mean" on the lines of `range`. */
export function quickFixes(document: Document, { file }: Source, range: Range): CodeAction[] {
  return findingsIn(document, file).flatMap(({ problem: { correction, position }, diagnostic }) => {
    const isNear = diagnostic.range.start.line <= range.end.line && diagnostic.range.end.line >= range.start.line;
    if (!correction || !isNear) return [];
    for (const [source, command] of commandsBehind(document, position)) {
      const edit = corrected(source, command, correction);
      if (!edit) continue;
      return {
        title: `Change to ${correction.meant}`,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        isPreferred: true,
        edit: { changes: { [source.uri]: [edit] } },
      };
    }
    return [];
  });
}

/** The command at a position and, if it is a macro, those that its text leads to. */
function commandsBehind(document: Document, position: Position): Iterable<readonly [Source, TypedCommand]> {
  const source = document.sourceAt(position);
  const first = source?.commandStarting(position - source.base);
  const found = new Map(source && first ? [[first, source]] : []);
  for (const { name } of found.keys()) {
    const macro = document.inputs.macros.get(name);
    const home = macro && document.sourceAt(macro.position);
    if (!home) continue;
    const { start, end } = home.extentOf(macro);
    for (const command of home.commands) if (command.start >= start && command.start < end) found.set(command, home);
  }
  return [...found].map(([command, home]) => [home, command]);
}

function corrected(source: Source, command: TypedCommand, { written, meant }: Correction): TextEdit | undefined {
  if (`\\${command.name}` === written) return { range: source.rangeOf(command), newText: meant };
  // The name of a setting is reported in lower case.
  const argument = command.args.find(
    ({ text, isClosed }, index) =>
      isClosed && (command.name === 'cfg' && index === 0 ? text.toLowerCase() : text).trim() === written.trim(),
  );
  return argument && { range: source.rangeOf(argument), newText: escapeText(meant) };
}
