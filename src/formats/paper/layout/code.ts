import { expandTabs, spansOf } from '../../../layout/code-spans.js';
import type { RunStyle } from '../../../layout/runs.js';
import type { CodeBlock, CodeLine } from '../../../syntax/tree.js';
import type { TextStyle } from './styles.js';
import type { Span, Tools } from './tools.js';
import type { Typesetter } from './typesetter.js';

const STYLE_OF_EMPHASIS: Readonly<Record<string, RunStyle | undefined>> = { b: 'plain', i: 'emphasis' };

/** For each line. */
export function spansOfBlock({ lines, language }: CodeBlock, { colourCode }: Tools): Span[][] {
  // Marks that mean nothing are all one, so that kerning carries on across them.
  const marked = lines.map((line) =>
    line.emphasis ? { ...line, emphasis: line.emphasis.replace(/[^bi]/gu, ' ') } : line,
  );
  return colourCode && language ? colourCode(marked, language) : marked.map((line) => expandTabs(spansOf(line)));
}

/** Begins a paragraph of one line of code. */
export function setCode(
  spans: readonly Span[],
  { position }: CodeLine,
  style: TextStyle,
  { typesetter }: Tools,
): Typesetter {
  typesetter.begin(style);
  for (const { text, mark, colour } of spans) {
    if (colour !== undefined) typesetter.galley.pushInk({ colour });
    typesetter.word(text, position, STYLE_OF_EMPHASIS[mark] ?? 'code', false);
    if (colour !== undefined) typesetter.galley.popInk();
  }
  return typesetter;
}
