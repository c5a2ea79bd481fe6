// Diagnostics as esbuild's messages.
import type { Location, PartialMessage } from 'esbuild';
import type { Diagnostic, SourceLocation } from '../../src/index.js';

export function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { code, message, help, notes = [] } = diagnostic;
  return {
    id: code,
    text: message,
    location: locationOf(diagnostic),
    notes: [
      ...notes.map((note) => ({ text: note.message, location: locationOf(note) })),
      ...(help ? [{ text: help }] : []),
    ],
  };
}

/** esbuild draws a frame of its own, from the text of the line and a column that counts bytes from 0. */
function locationOf(place: SourceLocation): Partial<Location> | undefined {
  const { file, line, column = 1, endLine, endColumn = column, lineText = '' } = place;
  if (file === undefined) return undefined;
  const before = lineText.slice(0, column - 1);
  const marked = lineText.slice(column - 1, endLine === line ? endColumn - 1 : undefined);
  return {
    file,
    line,
    lineText,
    column: place.lineText === undefined ? column - 1 : Buffer.byteLength(before),
    length: Buffer.byteLength(marked),
  };
}
