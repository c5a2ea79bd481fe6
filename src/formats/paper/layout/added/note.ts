import type { Note } from '../../../../document/model.js';
import type { NoteType } from '../../../../syntax/tree.js';
import { addBlock } from '../body.js';
import type { Flow } from '../flow.js';
import { POINT, tint, type Colour, type Fill } from '../frame.js';
import { rule } from '../line.js';
import { bold } from '../styles.js';
import type { Tools } from '../tools.js';

/** Each has a contrast of at least 4.5 with its tint. */
const COLOURS: Record<NoteType, Colour> = {
  note: 0x0b63c5,
  tip: 0x17753a,
  important: 0x7440c8,
  warning: 0x8f5c00,
  caution: 0xc21f2b,
};
const TINT = 0.07;
const BAR_WIDTH = 2500;

export function addNote(
  flow: Flow,
  { type, label, title = [], children, blocks = [], position }: Note,
  tools: Tools,
): void {
  const { typesetter, styles, geometry, look } = tools;
  const em = styles.body.size * POINT;
  const colour = COLOURS[type];
  const background = (width: number, height: number): Fill[] => [
    rule(0, width, height, tint(colour, TINT)),
    rule(0, BAR_WIDTH, height, colour),
  ];
  const padding = { left: look.indent(flow, em + BAR_WIDTH), right: look.indent(flow, em) };
  flow.box(undefined, { above: em * 0.6, below: em * 0.9, margin: geometry.panelMargin, background }, () =>
    flow.box(undefined, padding, () => {
      typesetter.begin({ ...bold(styles.body), colour }).inlines(label);
      if (title.length > 0) typesetter.word(':', position).space().inlines(title);
      const lines = typesetter.lines(0, flow.width, 0, 'ragged');
      flow.box(undefined, { tag: { role: 'P' } }, () => flow.addKept(lines, children.length + blocks.length > 0, 0));
      if (children.length > 0) addBlock(flow, { kind: 'paragraph', position, children }, tools);
      for (const block of blocks) addBlock(flow, block, tools);
    }),
  );
}
