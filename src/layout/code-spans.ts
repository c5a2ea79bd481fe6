import type { CodeLine } from '../syntax/tree.js';
import { displayWidth } from './width.js';

const TAB_STOP = 8;

interface CodeSpan {
  readonly text: string;
  /** The character under it in the `\e` line, where `b` is bold and `i` is italic. */
  readonly mark: string;
}

/** Divides a line of code wherever its mark changes. The last span is what lies past the marks, even if that is nothing. */
export function spansOf({ text, emphasis }: Pick<CodeLine, 'text' | 'emphasis'>): CodeSpan[] {
  if (!emphasis) return [{ text, mark: '' }];
  const characters = [...text];
  const marks = [...emphasis].slice(0, characters.length);
  const spans: CodeSpan[] = [];
  let start = 0;
  marks.forEach((mark, index) => {
    if (marks[index + 1] === mark) return;
    spans.push({ text: characters.slice(start, index + 1).join(''), mark });
    start = index + 1;
  });
  spans.push({ text: characters.slice(start).join(''), mark: '' });
  return spans;
}

/** Turns each tab in the spans of a line into spaces up to the next tab stop. */
export function expandTabs(spans: CodeSpan[]): CodeSpan[] {
  if (!spans.some(({ text }) => text.includes('\t'))) return spans;
  let column = 0;
  const expand = (piece: string): string => {
    const shown = piece === '\t' ? ' '.repeat(TAB_STOP - (column % TAB_STOP)) : piece;
    column += Math.max(displayWidth(shown), 0);
    return shown;
  };
  return spans.map(({ text, mark }) => ({ text: text.replace(/\t|[^\t]+/g, expand), mark }));
}
