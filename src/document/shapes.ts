// The children of the kinds of node that resolving adds or changes. The other kinds keep their parsed shapes.
import { BLOCKS, INLINES, PARSED_SHAPES, type ParsedNode } from '../syntax/shapes.js';
import { Walker, type PartShape } from '../syntax/walker.js';
import type { Document, DocumentNode } from './model.js';

type PartNames<Node> = {
  [Key in keyof Node]-?: NonNullable<Node[Key]> extends readonly { kind: string }[] ? Key : never;
}[keyof Node];

/** A document is not walked itself, since its lists overlap. */
type WalkedNode = Exclude<DocumentNode, Document>;

const SHAPES: { readonly [Node in WalkedNode as Node['kind']]: Record<PartNames<Node>, PartShape> } = {
  ...PARSED_SHAPES,
  section: { label: INLINES, title: INLINES, blocks: BLOCKS, subsections: BLOCKS },
  list: { items: BLOCKS },
  bibliographyEntry: { label: INLINES, children: INLINES },
  reference: { children: INLINES },
  indexMark: {},
  imageBlock: { children: INLINES },
  note: { label: INLINES, title: INLINES, children: INLINES, blocks: BLOCKS },
  figure: { label: INLINES, children: INLINES, blocks: BLOCKS },
};

export const documentTree = new Walker<WalkedNode>(SHAPES);

/** For the public functions, which take nodes from before resolving and after. */
export const eitherTree = documentTree as Walker<WalkedNode | ParsedNode>;
