// What each kind of parsed node holds. Walking, and the checking of extensions' nodes, follow from this, and it does not
// compile unless it names every field of every kind.
import { LIMITS } from '../diagnostics/limits.js';
import { isArrayOf, isString } from '../options/check.js';
import type { CodeLine, ParsedBlock, ParsedInline, ParsedTableCell, ParsedTableRow } from './tree.js';
import { Walker, type Family, type PartShape, type ValueShape } from './walker.js';

export type ParsedNode = ParsedBlock | ParsedInline | ParsedTableRow | ParsedTableCell;

type ShapeOf<Node> = {
  readonly [Key in Exclude<keyof Node, 'kind' | 'position' | 'end'>]-?: NonNullable<Node[Key]> extends readonly object[]
    ? PartShape
    : ValueShape;
};
type ShapesOf<Nodes extends { kind: string }> = { readonly [Node in Nodes as Node['kind']]: ShapeOf<Node> };

const STRING: ValueShape = { test: isString };
const STRINGS: ValueShape = { test: (value) => isArrayOf(value, isString) };
/** Any value will do, since only its truth counts. */
const FLAG: ValueShape = { test: () => true };
const DEPTH: ValueShape = {
  test: (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) <= LIMITS.headingDepth,
};
const oneOf = (...words: unknown[]): ValueShape => ({ test: (value) => words.includes(value) });
const optional = ({ test }: ValueShape): ValueShape => ({ test: (value) => value === undefined || test(value) });

export function isImageWidth(value: unknown): boolean {
  const width = isString(value) && /^\d+(?:\.\d+)?%?$/.test(value) ? Number.parseFloat(value) : 0;
  return width > 0 && width <= (String(value).endsWith('%') ? 100 : LIMITS.measure);
}

export const INLINES: PartShape = { family: 'inline' };
export const BLOCKS: PartShape = { family: 'block' };
const MORE_BLOCKS: PartShape = { ...BLOCKS, isOptional: true };

const INLINE_SHAPES: ShapesOf<ParsedInline> = {
  text: { text: STRING },
  unbreakable: { text: STRING },
  character: { text: STRING, fallback: { ...INLINES, isOptional: true, isAside: true } },
  styled: { children: INLINES, style: oneOf('emphasis', 'strong', 'code', 'weakCode') },
  quoted: { children: INLINES },
  link: { children: INLINES, url: STRING },
  reference: { keyword: STRING, capitalised: FLAG },
  indexMark: { tag: STRING, term: { ...INLINES, isAside: true } },
  date: { format: STRING, lowerCase: FLAG },
  keywordLink: { keyword: STRING, children: INLINES },
  lineBreak: {},
  image: { source: STRING, width: optional({ test: isImageWidth }), children: INLINES },
  footnote: { children: INLINES },
};

const BLOCK_SHAPES: ShapesOf<ParsedBlock> = {
  paragraph: { children: INLINES },
  copyright: { children: INLINES },
  title: { children: INLINES },
  versionId: { children: INLINES },
  codeBlock: { lines: { family: 'line' }, language: optional(STRING) },
  rule: {},
  blockQuote: { blocks: BLOCKS },
  listItem: {
    children: INLINES,
    type: oneOf('bullet', 'numbered', 'term', 'description'),
    keyword: optional(STRING),
    blocks: MORE_BLOCKS,
  },
  heading: {
    children: INLINES,
    type: oneOf('chapter', 'appendix', 'unnumbered', 'section'),
    depth: DEPTH,
    keyword: optional(STRING),
    designation: optional(STRING),
  },
  bibliographyEntry: { children: INLINES, keyword: STRING },
  citationLabel: { children: INLINES, keyword: STRING },
  noCite: { keywords: STRINGS },
  indexRewrite: { children: INLINES, tags: STRINGS },
  directive: { name: STRING, args: STRINGS, rawArgs: STRINGS },
  note: {
    type: oneOf('note', 'tip', 'important', 'warning', 'caution'),
    title: { ...INLINES, isOptional: true },
    children: INLINES,
    blocks: MORE_BLOCKS,
  },
  caption: { keyword: optional(STRING), children: INLINES },
  table: {
    alignments: optional({ test: (value) => isArrayOf(value, oneOf('left', 'centre', 'right').test) }),
    rows: { family: 'row' },
  },
};

const ROW_SHAPES: ShapesOf<ParsedTableRow> = { tableRow: { isHeader: FLAG, cells: { family: 'cell' } } };
const CELL_SHAPES: ShapesOf<ParsedTableCell> = {
  tableCell: { joins: optional(oneOf('left', 'above')), children: INLINES },
};

export const LINE_SHAPE: ShapeOf<CodeLine> = { text: STRING, emphasis: optional(STRING) };

export const SHAPES_BY_FAMILY = {
  inline: INLINE_SHAPES,
  block: BLOCK_SHAPES,
  row: ROW_SHAPES,
  cell: CELL_SHAPES,
} satisfies Record<Exclude<Family, 'line'>, object>;
export const PARSED_SHAPES = { ...INLINE_SHAPES, ...BLOCK_SHAPES, ...ROW_SHAPES, ...CELL_SHAPES };

export const parsedTree = new Walker<ParsedNode>(PARSED_SHAPES);
