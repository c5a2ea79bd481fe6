// Sets the blocks of the text proper.
import type { Block, Inline, ListItem, ReferenceTarget } from '../../../document/model.js';
import { notDrawn } from '../../../document/simplify.js';
import { setCode } from './code.js';
import type { Flow } from './flow.js';
import { Frame } from './frame.js';
import { rule, type Line } from './line.js';
import type { Tools } from './tools.js';

export function addBlock(flow: Flow, block: Block, tools: Tools): void {
  // A table is a box of its own, or several if it is printed in parts.
  if (block.kind === 'table' && tools.added) return tools.added.addTable(flow, block, tools);
  const left = block.kind === 'blockQuote' ? tools.geometry.length('paper-quote-indent') : 0;
  flow.box(block, { left }, () => addContents(flow, block, tools));
}

function addContents(flow: Flow, block: Block, tools: Tools): void {
  const { geometry, styles, typesetter } = tools;
  switch (block.kind) {
    case 'paragraph':
    case 'copyright':
      flow.addParagraph(setProse(flow, block.children, tools));
      break;
    case 'codeBlock':
      if (block.lines.length > 0) flow.addCode(block.lines.map((line) => setCode(line, tools)));
      break;
    case 'rule': {
      // As in Halibut, it hangs below the room that it takes.
      const thickness = geometry.length('paper-rule-thickness');
      flow.addParagraph([new Frame(flow.width, thickness, [rule(thickness, flow.width, thickness)])]);
      break;
    }
    case 'blockQuote':
      for (const inner of block.blocks) addBlock(flow, inner, tools);
      break;
    case 'list':
      for (const item of block.items) addItem(flow, item, tools);
      break;
    case 'bibliographyEntry': {
      const label = typesetter.begin(styles.body).inlines(block.label).word(' ').line();
      flow.addParagraph(labelled(setProse(flow, block.children, tools, label.width), label, block, tools));
      break;
    }
    default:
      if (block.kind === 'note' && tools.added) tools.added.addNote(flow, block, tools);
      else if (block.kind === 'figure' && tools.added) tools.added.addFigure(flow, block, tools);
      else if (block.kind === 'imageBlock' && tools.added) tools.added.addImageBlock(flow, block, tools);
      else notDrawn(block);
  }
}

function addItem(flow: Flow, item: ListItem, tools: Tools): void {
  const { geometry, styles, typesetter } = tools;
  const hang = geometry.length('paper-listitem-indent');
  const left = geometry.length('paper-list-indent') + hang;
  flow.box(item, { left }, () => {
    if (item.type === 'term') {
      flow.addTerm(typesetter.begin(styles.body).inlines(item.children).lines(-left, flow.width));
    } else if (item.type === 'description') {
      flow.addParagraph(setProse(flow, item.children, tools));
    } else {
      const text = item.type === 'bullet' ? tools.bullet : `${item.number}.`;
      typesetter.countRepeated(text.length, item.position);
      const label = typesetter.begin(styles.body).word(text, item.position).line(-hang);
      flow.addParagraph(labelled(setProse(flow, item.children, tools), label, item, tools));
    }
    for (const block of item.blocks ?? []) addBlock(flow, block, tools);
  });
}

function labelled(lines: Line[], label: Line, target: ReferenceTarget, { typesetter }: Tools): Line[] {
  lines[0].addLabel(label);
  if (target.keyword !== undefined) lines[0].addPlace(typesetter.placeOf(target));
  return lines;
}

export function setProse(
  { width }: Flow,
  inlines: readonly Inline[],
  { typesetter, styles }: Tools,
  firstLeft = 0,
): Line[] {
  return typesetter.begin(styles.body).inlines(inlines).lines(0, width, firstLeft);
}
