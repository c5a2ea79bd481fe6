import type { ParsedNode } from '../syntax/shapes.js';
import type { ParsedInline } from '../syntax/tree.js';
import type { DocumentNode, Inline } from './model.js';
import { eitherTree } from './shapes.js';
import { simplify, type Addition } from './simplify.js';

/** The words of `inlines` without their markup, in Unicode. In a parsed tree, references and dates say nothing yet. */
export function plainText(inlines: readonly (Inline | ParsedInline)[]): string {
  return eitherTree.join(inlines, specialText);
}

function specialText(node: DocumentNode | ParsedNode): string | undefined {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'lineBreak' || node.kind === 'footnote') return plainText(simplify(node as Addition & Inline));
  return node.kind === 'quoted' ? `\u2018${plainText(node.children)}\u2019` : undefined;
}
