import type { Diagnostic, SourceLocation } from './diagnostic.js';
import { printable } from './printable.js';

export interface FormatDiagnosticOptions {
  /** Use a terminal's colours. */
  readonly colour?: boolean;
  /** Give the column as well as the line. */
  readonly precise?: boolean;
}

const COLOURS = { error: '1;31', warning: '1;33', note: '1;36', gutter: '34', strong: '1' } as const;

/** A diagnostic as text for people. The first line starts `file:line:`, for editors. */
export function formatDiagnostic(diagnostic: Diagnostic, { colour, precise }: FormatDiagnosticOptions = {}): string {
  const paint = (style: keyof typeof COLOURS, text: string): string =>
    colour ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text;
  const placeOf = ({ file, line, column }: SourceLocation): string =>
    printable([file, line, precise ? column : undefined].filter((part) => part !== undefined).join(':'));
  const frameOf = ({ frame }: SourceLocation, style: keyof typeof COLOURS): string[] =>
    frame
      ?.split('\n')
      .map((line) =>
        line.replace(
          /^( *(\d*) \|)(.*)/s,
          (_, gutter: string, number: string, rest: string) =>
            paint('gutter', gutter) + (number ? rest : paint(style, rest)),
        ),
      ) ?? [];

  const { severity, code, message, help, notes = [] } = diagnostic;
  const lines = [
    `${placeOf(diagnostic) || 'halibut-js'}: ${paint(severity, `${severity}[${printable(code)}]`)}: ${paint('strong', message)}`,
  ];
  lines.push(...frameOf(diagnostic, severity));
  for (const note of notes) {
    lines.push(`${note.file === undefined ? '  =' : `${placeOf(note)}:`} ${paint('note', 'note')}: ${note.message}`);
    lines.push(...frameOf(note, 'note'));
  }
  if (help) lines.push(`  = ${paint('note', 'help')}: ${help}`);
  return lines.join('\n');
}
