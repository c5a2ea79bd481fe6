// Sets the blocks of the text proper.
import type { Block, Inline, ListItem, ReferenceTarget } from '../../../document/model.js';
import { notDrawn } from '../../../document/simplify.js';
import type { Flow } from './flow.js';
import { Frame } from './frame.js';
import { rule, type Line } from './line.js';
import { PENALTY } from './page-breaks.js';
import type { Tools } from './tools.js';

export function addBlock(flow: Flow, block: Block, tools: Tools): void {
  // A table is a box of its own, or several if it is printed in parts.
  if (block.kind === 'table' && tools.added) return tools.added.addBlock(flow, block, tools);
  const { geometry, look } = tools;
  const left = block.kind === 'blockQuote' ? look.indent(flow, geometry.length('paper-quote-indent')) : 0;
  const background = left > 0 ? look.quoteBackground?.(left) : undefined;
  flow.box(block, { left, background }, () => addContents(flow, block, tools));
}

function addContents(flow: Flow, block: Block, tools: Tools): void {
  const { geometry, styles, typesetter, look } = tools;
  switch (block.kind) {
    case 'paragraph':
      flow.addParagraph(setProse(flow, block.children, tools));
      if (tools.added && endsInColon(block.children)) flow.slices[flow.slices.length - 1].penaltyAfter += PENALTY.term;
      break;
    case 'copyright':
      flow.addParagraph(
        typesetter.begin(look.styleOf('copyright', tools)).inlines(block.children).lines(0, flow.width),
      );
      break;
    case 'codeBlock':
      if (block.lines.length > 0) look.addCode(flow, block, tools);
      break;
    case 'rule': {
      // As in Halibut, it hangs below the room that it takes.
      const thickness = geometry.length('paper-rule-thickness');
      flow.addParagraph([new Frame(flow.width, thickness, [rule(thickness, flow.width, thickness, look.rule)])]);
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
      if (look.alignment === 'ragged' && label.width > flow.width / 2) {
        const lines = setProse(
          flow,
          [...block.label, { kind: 'text', position: block.position, text: ' ' }, ...block.children],
          tools,
        );
        lines[0].addPlace(typesetter.placeOf(block));
        flow.addParagraph(lines);
      } else flow.addParagraph(labelled(setProse(flow, block.children, tools, label.width), label, block, tools));
      break;
    }
    default:
      if (tools.added) tools.added.addBlock(flow, block, tools);
      else notDrawn(block);
  }
}

function addItem(flow: Flow, item: ListItem, tools: Tools): void {
  const { geometry, styles, typesetter, look } = tools;
  const hang = geometry.length('paper-listitem-indent');
  const left = look.indent(flow, geometry.length('paper-list-indent') + hang);
  flow.box(item, { left }, () => {
    if (item.type === 'term') {
      flow.addTerm(typesetter.begin(look.styleOf('term', tools)).inlines(item.children).lines(-left, flow.width));
    } else if (item.type === 'description') {
      const followsTerm = flow.slices.at(-1)?.keepsWithNext;
      const [first] = flow.addParagraph(setProse(flow, item.children, tools));
      if (followsTerm && look.hasTightTerms) first.spaceBefore = 0;
    } else {
      const text = item.type === 'bullet' ? tools.bullet : `${item.number}.`;
      typesetter.countRepeated(text.length, item.position);
      const label = typesetter
        .begin({ ...styles.body, colour: look.accent })
        .word(text, item.position)
        .line(-hang);
      flow.addParagraph(labelled(setProse(flow, item.children, tools), label, item, tools));
    }
    for (const block of item.blocks ?? []) addBlock(flow, block, tools);
  });
}

/** Such a paragraph leads in to what follows, as a term does. */
function endsInColon(inlines: readonly Inline[]): boolean {
  const last = inlines.at(-1);
  return last?.kind === 'text' && last.text.endsWith(':');
}

function labelled(lines: Line[], label: Line, target: ReferenceTarget, { typesetter }: Tools): Line[] {
  lines[0].addLabel(label);
  if (target.keyword !== undefined) lines[0].addPlace(typesetter.placeOf(target));
  return lines;
}

function setProse({ width }: Flow, inlines: readonly Inline[], { typesetter, styles }: Tools, firstLeft = 0): Line[] {
  return typesetter.begin(styles.body).inlines(inlines).lines(0, width, firstLeft);
}
