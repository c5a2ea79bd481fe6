import type { Block, Document, Inline } from '../document/model.js';
import type { Copyright } from '../syntax/tree.js';

/** Every `\copyright` in order, for the formats that repeat them in a place of their own. */
export function copyrightsOf({ preamble, sections }: Document): Copyright<Inline>[] {
  const found: Copyright<Inline>[] = [];
  function search(blocks: readonly Block[]): void {
    for (const block of blocks) {
      if (block.kind === 'copyright') found.push(block);
      else if (block.kind === 'blockQuote') search(block.blocks);
      else if (block.kind === 'list') for (const item of block.items) search(item.blocks ?? []);
    }
  }
  search(preamble);
  for (const section of sections) search(section.blocks);
  return found;
}
