import type { Figure } from '../../../../document/model.js';
import { addBlock } from '../body.js';
import type { Flow, Slice } from '../flow.js';
import { PENALTY } from '../page-breaks.js';
import { bold, scaled } from '../styles.js';
import type { Tools } from '../tools.js';

const SCALE = 0.9;

/** A caption stands below a picture, and above what may run over several pages. */
export function addFigure(flow: Flow, figure: Figure, tools: Tools): void {
  const { slices } = flow;
  const start = slices.length;
  const isBelow = figure.type === 'figure';
  if (!isBelow) addCaption(flow, figure, tools);
  const captionEnd = slices.length;
  for (const block of figure.blocks) addBlock(flow, block, tools);
  const hasContents = slices.length > captionEnd;
  if (isBelow) {
    if (hasContents) bindToNext(slices[slices.length - 1]);
    addCaption(flow, figure, tools);
  } else if (hasContents) {
    bindToNext(slices[captionEnd - 1]);
    slices[captionEnd - 1].spaceAfter = 0;
  }
  slices[start].frame.addPlace(tools.typesetter.placeOf(figure));
}

function bindToNext(slice: Slice): void {
  slice.keepsWithNext = true;
  slice.penaltyAfter += PENALTY.caption;
}

function addCaption(flow: Flow, { type, label, children, position }: Figure, tools: Tools): void {
  const { typesetter, styles, look, geometry } = tools;
  const style = scaled(styles.body, SCALE);
  typesetter.begin(style).inStyle({ ...bold(style), colour: look.accent }, () => {
    typesetter.inlines(label);
    if (children.length > 0) typesetter.word(':', position);
  });
  const lines = typesetter.space().inlines(children).lines(0, flow.width, 0, 'ragged');
  if (type === 'figure') for (const line of lines) line.centre(flow.width);
  flow.box(undefined, { tag: { role: 'Caption' } }, () => {
    const slices = flow.addKept(lines, false);
    slices.slice(0, -1).forEach(bindToNext);
    if (type === 'figure') slices[slices.length - 1].spaceAfter = geometry.panelMargin;
    else if (slices[0].spaceBefore > 0) slices[0].spaceBefore = geometry.panelMargin;
  });
}
