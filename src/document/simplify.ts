// Each kind of node that Halibut lacks, in simpler kinds that keep every word. This is what a format gets for a kind
// that it does not draw itself.
import type { Position } from '../diagnostics/problem.js';
import type { Text } from '../syntax/tree.js';
import type { AddedKind, Block, Footnote, Inline, ListItem, TableRow } from './model.js';

/** Takes a footnote's text to show elsewhere, and gives what marks its place. */
type MoveFootnote = (footnote: Footnote) => Inline;

export type Addition = Extract<Inline | Block, { kind: AddedKind }>;

type Simplifiers = {
  readonly [Node in Addition as Node['kind']]: (
    node: Node,
    moveFootnote?: MoveFootnote,
  ) => readonly (Node extends Inline ? Inline : Block)[];
};

const text = (position: Position, words: string): Text => ({ kind: 'text', position, text: words });

const SIMPLIFIERS: Simplifiers = {
  lineBreak: ({ position }) => [text(position, ' ')],
  image: ({ children }) => children,
  imageBlock: (block) => [{ ...block, kind: 'paragraph' }],
  footnote: (footnote, move) =>
    move ? [move(footnote)] : [text(footnote.position, ' ('), ...footnote.children, text(footnote.position, ')')],

  note({ position, end, label, title = [], children, blocks }) {
    const item = { kind: 'listItem', position, keyword: undefined, number: undefined, section: undefined } as const;
    const heading = [...label, text(position, title.length > 0 ? ': ' : ':'), ...title];
    const items: ListItem[] =
      children.length > 0
        ? [
            { ...item, type: 'term', children: heading, blocks: undefined },
            { ...item, type: 'description', children, blocks },
          ]
        : [{ ...item, type: 'term', children: heading, blocks }];
    return [{ kind: 'list', position, end, type: 'description', items }];
  },

  table: ({ rows }) => rows.map((row) => ({ kind: 'paragraph', position: row.position, children: lineOf(row) })),

  figure: ({ position, label, children, blocks }) => [
    { kind: 'paragraph', position, children: [...label, text(position, ': '), ...children] },
    ...blocks,
  ],
};

export const ADDED_KINDS = Object.keys(SIMPLIFIERS) as AddedKind[];

export function isAddition(node: { readonly kind: string }): node is Addition {
  return Object.hasOwn(SIMPLIFIERS, node.kind);
}

/** What it gives may hold other additions. Without `moveFootnote`, a footnote stays where it is, in brackets. */
export function simplify(node: Addition & Inline): readonly Inline[];
export function simplify(node: Addition, moveFootnote?: MoveFootnote): readonly (Inline | Block)[];
export function simplify(node: Addition, moveFootnote?: MoveFootnote): readonly (Inline | Block)[] {
  return (SIMPLIFIERS[node.kind] as (node: Addition, move?: MoveFootnote) => (Inline | Block)[])(node, moveFootnote);
}

/** Ends a format's `switch` over kinds of node. It compiles only if all that are left can be simplified. */
export function notDrawn(node: Addition): never {
  throw new Error(`a format says that it draws \`${node.kind}\`, but does not`);
}

/** A bar stands between every two columns, so that the cells of all rows can be counted alike. */
function lineOf({ position, isHeader, cells }: TableRow): Inline[] {
  const line: Inline[] = [];
  let column = 0;
  for (const cell of cells) {
    const bars = '| '.repeat(cell.column - column);
    if (bars !== '') line.push(text(position, line.length > 0 ? ` ${bars}` : bars));
    column = cell.column;
    const isStrong = isHeader && cell.children.length > 0;
    if (isStrong) line.push({ kind: 'styled', position: cell.position, style: 'strong', children: cell.children });
    else for (const child of cell.children) line.push(child);
  }
  return line;
}
