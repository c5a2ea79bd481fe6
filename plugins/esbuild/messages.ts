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
function locationOf({ file, line, column = 1, frame = '' }: SourceLocation): Partial<Location> | undefined {
  if (file === undefined) return undefined;
  const [shown, marks = ''] = frame.split('\n').map((row) => row.replace(/^[ \d]*\| /, ''));
  const indent = marks.indexOf('^');
  // Our frame cuts the start off a long line.
  const lineText = shown.startsWith('...') ? ' '.repeat(Math.max(0, column - 1 - indent)) + shown : shown;
  return {
    file,
    line,
    lineText,
    column: Buffer.byteLength(lineText.slice(0, column - 1)),
    length: marks.trim().length,
  };
}
