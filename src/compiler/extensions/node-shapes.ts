// What each kind of parsed node must hold, so that a transform's mistake is reported as its own and breaks no format.
import { LIMITS } from '../../diagnostics/limits.js';
import type { Position } from '../../diagnostics/problem.js';
import type { ParsedBlock, ParsedInline } from '../../syntax/tree.js';
import { isArrayOf, isRecord, isString } from '../../options/check.js';

export type Family = 'inline' | 'block' | 'line';
export type AnyNode = Record<string, unknown> & { readonly position: Position };

/** A family stands for a list of its nodes. A name that ends in `?` may be left out. */
type Shape = Readonly<Record<string, Family | ((value: unknown) => boolean)>>;

const strings = (value: unknown): boolean => isArrayOf(value, isString);
const oneOf =
  (...words: unknown[]) =>
  (value: unknown): boolean =>
    words.includes(value);
const isDepth = (value: unknown): boolean =>
  Number.isInteger(value) && Number(value) > 0 && Number(value) <= LIMITS.headingDepth;
const TEXT: Shape = { text: isString };
const PARENT: Shape = { children: 'inline' };
const KEYED: Shape = { ...PARENT, keyword: isString };

const INLINE: Record<ParsedInline['kind'], Shape> = {
  text: TEXT,
  unbreakable: TEXT,
  character: { ...TEXT, 'fallback?': 'inline' },
  styled: { ...PARENT, style: oneOf('emphasis', 'strong', 'code', 'weakCode') },
  quoted: PARENT,
  link: { ...PARENT, url: isString },
  reference: { keyword: isString },
  indexMark: { tag: isString, term: 'inline' },
  date: { format: isString },
};

const BLOCK: Record<ParsedBlock['kind'], Shape> = {
  paragraph: PARENT,
  copyright: PARENT,
  title: PARENT,
  versionId: PARENT,
  codeBlock: { lines: 'line' },
  rule: {},
  blockQuote: { blocks: 'block' },
  listItem: {
    ...PARENT,
    type: oneOf('bullet', 'numbered', 'term', 'description'),
    'keyword?': isString,
    'blocks?': 'block',
  },
  heading: {
    ...PARENT,
    type: oneOf('chapter', 'appendix', 'unnumbered', 'section'),
    depth: isDepth,
    'keyword?': isString,
    'designation?': isString,
  },
  bibliographyEntry: KEYED,
  citationLabel: KEYED,
  noCite: { keywords: strings },
  indexRewrite: { ...PARENT, tags: strings },
  directive: { name: isString, args: strings, rawArgs: strings },
};

const LINE: Shape = { ...TEXT, 'emphasis?': isString };

export const NODE_KINDS = [...Object.keys(INLINE), ...Object.keys(BLOCK)];

function shapeOf(node: unknown, family: Family): Shape {
  const shapes: Record<string, Shape> = family === 'inline' ? INLINE : BLOCK;
  if (!isRecord(node)) throw new TypeError(`it gave \`${String(node)}\` where a node belongs`);
  if (family === 'line') return LINE;
  if (isString(node.kind) && Object.hasOwn(shapes, node.kind)) return shapes[node.kind];
  throw new TypeError(`it gave a node of kind \`${String(node.kind)}\` among ${family} nodes`);
}

/** A checked copy of `node`, with each of its lists of nodes passed through `mapList`. */
export function copyNode(
  node: unknown,
  family: Family,
  fallbackPosition: Position,
  mapList: (nodes: readonly unknown[], family: Family, position: Position) => unknown[],
): AnyNode {
  const shape = shapeOf(node, family);
  const fields = node as Record<string, unknown>;
  const copy: AnyNode = {
    ...fields,
    position: Number.isInteger(fields.position) ? Number(fields.position) : fallbackPosition,
  };
  for (const [written, expected] of Object.entries(shape)) {
    const name = written.replace('?', '');
    const value = fields[name];
    if (value === undefined && name !== written) continue;
    if (isString(expected) && Array.isArray(value)) copy[name] = mapList(value, expected, copy.position);
    else if (!isString(expected) && expected(value)) copy[name] = Array.isArray(value) ? [...value] : value;
    else throw new TypeError(`it gave a \`${String(fields.kind ?? family)}\` node with a wrong \`${name}\``);
  }
  if (copy.kind === 'heading' && (copy.type === 'section') === (copy.depth === 1)) {
    throw new TypeError('it gave a heading whose `depth` does not suit its `type`');
  }
  return copy;
}
