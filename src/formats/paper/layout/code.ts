import { spansOf } from '../../../layout/code-spans.js';
import type { RunStyle } from '../../../layout/runs.js';
import type { CodeLine } from '../../../syntax/tree.js';
import { POINT } from './frame.js';
import type { Line } from './line.js';
import type { Tools } from './tools.js';

const STYLE_OF_EMPHASIS: Readonly<Record<string, RunStyle | undefined>> = { b: 'plain', i: 'emphasis' };

export function setCode(code: CodeLine, indent: number, { typesetter, styles, geometry, report }: Tools): Line {
  const { text, emphasis = '', position } = code;
  typesetter.begin(styles.code);
  // Marks that mean nothing are all one, so that kerning carries on across them.
  for (const span of spansOf({ text, emphasis: emphasis.replace(/[^bi]/gu, ' ') })) {
    typesetter.word(span.text, position, STYLE_OF_EMPHASIS[span.mark] ?? 'code', false);
  }
  const line = typesetter.line();
  line.origin = code;

  const excess = geometry.left + indent + line.width - geometry.length('paper-page-width');
  if (excess > 0) {
    report({
      severity: 'warning',
      code: 'code-line-too-wide',
      message: `this line of code runs ${Math.ceil(excess / POINT)} points off the edge of the page`,
      position,
      subject: text.trim(),
      help: 'shorten it, or lower `\\cfg{paper-code-font-size}`',
    });
  }
  return line;
}
