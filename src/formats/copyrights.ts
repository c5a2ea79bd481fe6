import type { Document, Inline } from '../document/model.js';
import { documentTree } from '../document/shapes.js';
import type { Copyright } from '../syntax/tree.js';

/** Every `\copyright` in order, for the formats that repeat them in a place of their own. */
export function copyrightsOf({ preamble, sections }: Document): Copyright<Inline>[] {
  const found: Copyright<Inline>[] = [];
  for (const blocks of [preamble, ...sections.map((section) => section.blocks)]) {
    documentTree.visit(blocks, (node) => {
      if (node.kind === 'copyright') found.push(node);
      return node.kind !== 'paragraph';
    });
  }
  return found;
}
