import { displayWidth } from '../../layout/width.js';

/** Characters shown on each side of where the mark starts. */
const CONTEXT = 80;

/** Makes text from a document safe for a terminal: control characters become their visible symbols. */
export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, (control) => {
    if (control === '\t') return ' ';
    return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd';
  });
}

/** The line that starts at `lineStart`, with `length` characters marked from `offset`. A long line is cut. */
export function sourceFrame(text: string, line: number, lineStart: number, offset: number, length: number): string {
  const from = Math.max(lineStart, offset - CONTEXT);
  const before = printable((from > lineStart ? '...' : '') + text.slice(from, offset));
  const rest = text.slice(offset, offset + CONTEXT + 1).split('\n', 1)[0];
  const after = printable(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}...` : rest);
  const mark = '^'.repeat(Math.max(1, displayWidth(after.slice(0, length))));
  const gutter = ' '.repeat(String(line).length);
  return ` ${line} | ${before}${after}\n ${gutter} | ${' '.repeat(displayWidth(before))}${mark}`;
}
