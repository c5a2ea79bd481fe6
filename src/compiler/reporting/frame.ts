import { printable } from '../../diagnostics/printable.js';
import { terminalWidth } from './terminal-width.js';

/** Characters shown on each side of where the mark starts. */
const CONTEXT = 80;

/** The line that starts at `lineStart`, with `length` characters marked from `offset`. A long line is cut, between characters. */
export function sourceFrame(text: string, line: number, lineStart: number, offset: number, length: number): string {
  const from = Math.max(lineStart, offset - CONTEXT);
  const before = printable((from > lineStart ? '...' : '') + text.slice(from, offset).replace(/^[\udc00-\udfff]/, ''));
  const rest = text.slice(offset, offset + CONTEXT + 1).split('\n', 1)[0];
  const after = printable(
    rest.length > CONTEXT ? `${rest.slice(0, CONTEXT).replace(/[\ud800-\udbff]$/, '')}...` : rest,
  );
  const mark = '^'.repeat(Math.max(1, terminalWidth(after.slice(0, length))));
  const gutter = ' '.repeat(String(line).length);
  return ` ${line} | ${before}${after}\n ${gutter} | ${' '.repeat(terminalWidth(before))}${mark}`;
}
