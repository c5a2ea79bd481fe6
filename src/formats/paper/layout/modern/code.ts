// Shaded code. A line that is too long wraps, with an arrow that is a shape, so that copying the code leaves it behind.
import type { CodeBlock } from '../../../../syntax/tree.js';
import { hairlines } from '../added/hairlines.js';
import { setCode, spansOfBlock } from '../code.js';
import type { Flow } from '../flow.js';
import { POINT, type Fill } from '../frame.js';
import { rule, type Line } from '../line.js';
import { PENALTY } from '../page-breaks.js';
import type { TextStyle } from '../styles.js';
import type { Span, Tools } from '../tools.js';
import { EDGE, MUTED, SHADE } from './palette.js';

/** In ems. */
const PADDING = 0.9;
const CHARACTER_WIDTH = 0.6;
const ARROW_ROOM = 1.2;
/** It comes down from the line above and turns right. Each x and y is in hundredths of an em from its top left. */
const ARROW = [0, 0, 8, 0, 8, 32, 50, 32, 50, 16, 80, 36, 50, 56, 50, 40, 0, 40];
const SMALLEST_SIZE = 7;
/** So few lines had better stay on one page. */
const SHORT_BLOCK = 8;

export function addCode(flow: Flow, block: CodeBlock, tools: Tools): void {
  const { styles, geometry, look } = tools;
  const em = styles.code.size * POINT;
  const padding = look.indent(flow, Math.round(PADDING * em));
  const spans = spansOfBlock(block, tools);
  const background = (width: number, height: number): Fill[] => [rule(0, width, height, SHADE)];
  const outline = hairlines(EDGE);
  flow.box(undefined, { above: em * 0.6, below: em * 0.9, margin: geometry.panelMargin, background, outline }, () =>
    flow.box(undefined, { left: padding, right: padding }, () => {
      let lines = setLines(block, spans, flow.width, styles.code, tools);
      // Wrapping spoils columns and diagrams, so slightly smaller type is better if it is enough.
      if (lines.length > spans.length && styles.code.size > SMALLEST_SIZE) {
        const smaller = setLines(block, spans, flow.width, { ...styles.code, size: styles.code.size - 1 }, tools);
        if (smaller.length === spans.length) lines = smaller;
      }
      const slices = flow.addCode(lines, Math.round((geometry.leading * 2) / 3));
      if (slices.length <= SHORT_BLOCK) for (const slice of slices.slice(1)) slice.penaltyBefore += PENALTY.heading;
    }),
  );
}

function setLines(block: CodeBlock, spans: Span[][], width: number, style: TextStyle, tools: Tools): Line[] {
  const em = style.size * POINT;
  return block.lines.flatMap((code, index) => {
    const spaces = spans[index]
      .map(({ text }) => text)
      .join('')
      .search(/[^ ]|$/);
    const indent = Math.round(Math.min(spaces * CHARACTER_WIDTH * em, width / 3));
    const lines = setCode(spans[index], code, style, tools).lines(indent + Math.round(ARROW_ROOM * em), width, 0);
    lines.forEach((line, part) => {
      line.origin = code;
      if (part > 0) line.items.unshift(arrow(indent + em / 10, em));
    });
    return lines;
  });
}

function arrow(x: number, em: number): Fill {
  const unit = em / 100;
  const corners = ARROW.map((length) => length * unit);
  return { kind: 'fill', x, y: 40 * unit, width: 80 * unit, height: 56 * unit, colour: MUTED, corners };
}
