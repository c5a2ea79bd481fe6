import type { CodeLine } from '../syntax/tree.js';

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
