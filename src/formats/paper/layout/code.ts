import { expandTabs, spansOf } from '../../../layout/code-spans.js';
import type { RunStyle } from '../../../layout/runs.js';
import type { CodeLine } from '../../../syntax/tree.js';
import type { Line } from './line.js';
import type { Tools } from './tools.js';

const STYLE_OF_EMPHASIS: Readonly<Record<string, RunStyle | undefined>> = { b: 'plain', i: 'emphasis' };

export function setCode(code: CodeLine, { typesetter, styles }: Tools): Line {
  const { text, emphasis = '', position } = code;
  typesetter.begin(styles.code);
  // Marks that mean nothing are all one, so that kerning carries on across them.
  for (const span of expandTabs(spansOf({ text, emphasis: emphasis.replace(/[^bi]/gu, ' ') }))) {
    typesetter.word(span.text, position, STYLE_OF_EMPHASIS[span.mark] ?? 'code', false);
  }
  const line = typesetter.line();
  line.origin = code;
  return line;
}
