// What Halibut's layout lacks. It is loaded only for a document that needs it.
import type { Block } from '../../../../document/model.js';
import type { Addition } from '../../../../document/simplify.js';
import { unhandled } from '../../../../syntax/walker.js';
import type { Flow } from '../flow.js';
import type { Tools } from '../tools.js';
import { addFigure } from './figure.js';
import { addImageBlock } from './image-block.js';
import { addNote } from './note.js';
import { addTable } from './table.js';

export { fillPages } from './page-filler.js';

export function addBlock(flow: Flow, block: Addition & Block, tools: Tools): void {
  switch (block.kind) {
    case 'table':
      return addTable(flow, block, tools);
    case 'note':
      return addNote(flow, block, tools);
    case 'figure':
      return addFigure(flow, block, tools);
    case 'imageBlock':
      return flow.box(undefined, { margin: tools.geometry.panelMargin }, () => addImageBlock(flow, block, tools));
    default:
      return unhandled(block);
  }
}
