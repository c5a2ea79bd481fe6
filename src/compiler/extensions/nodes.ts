// Checks the nodes that an extension makes, so that its mistake is reported as its own and breaks no format.
import { LIMITS } from '../../diagnostics/limits.js';
import type { Position } from '../../diagnostics/problem.js';
import { isRecord, isString } from '../../options/check.js';
import { LINE_SHAPE, SHAPES_BY_FAMILY } from '../../syntax/shapes.js';
import type { Family, PartShape, ValueShape } from '../../syntax/walker.js';

/** Blocks and text may each nest to the limit, and `\cq` is two nodes deep. */
const DEEPEST_TREE = LIMITS.nesting * 3;

export interface Whereabouts {
  readonly position: Position;
  readonly end?: Position;
}

type AnyNode = Record<string, unknown> & Whereabouts;
type Shape = Readonly<Record<string, PartShape | ValueShape>>;

function shapeOf(node: unknown, family: Family): Shape {
  if (!isRecord(node)) throw new TypeError(`it gave \`${String(node)}\` where a node belongs`);
  if (family === 'line') return LINE_SHAPE;
  const shapes: Readonly<Record<string, Shape>> = SHAPES_BY_FAMILY[family];
  if (isString(node.kind) && Object.hasOwn(shapes, node.kind)) return shapes[node.kind];
  throw new TypeError(`it gave a node of kind \`${String(node.kind)}\` among ${family} nodes`);
}

/** A checked copy of `node`, with each of its lists of nodes passed through `mapList`. */
export function copyNode(
  node: unknown,
  family: Family,
  fallback: Whereabouts,
  mapList: (nodes: readonly unknown[], family: Family, outer: Whereabouts) => unknown[],
): AnyNode {
  const shape = shapeOf(node, family);
  const fields = node as Record<string, unknown>;
  const { position, end } = Number.isInteger(fields.position) ? (fields as AnyNode) : fallback;
  const copy: AnyNode = { ...fields, position, end: Number.isInteger(end) ? end : undefined };
  for (const [name, expected] of Object.entries(shape)) {
    const value = fields[name];
    if ('test' in expected && expected.test(value)) {
      if (Array.isArray(value)) copy[name] = [...value];
    } else if ('family' in expected && Array.isArray(value)) {
      copy[name] = mapList(value, expected.family, copy);
    } else if (!('family' in expected && expected.isOptional && value === undefined)) {
      throw new TypeError(`it gave a \`${String(fields.kind ?? family)}\` node with a wrong \`${name}\``);
    }
  }
  if (copy.kind === 'heading' && (copy.type === 'section') === (copy.depth === 1)) {
    throw new TypeError('it gave a heading whose `depth` does not suit its `type`');
  }
  return copy;
}

/** Checked copies of a node or a list of them. One with no position takes `fallback`. */
export function checkedNodes(given: unknown, family: Family, fallback: Whereabouts, depth = 0): unknown[] {
  if (depth > DEEPEST_TREE) throw new TypeError('it gave a tree that is too deep, or holds itself');
  return [given].flat().map((node) => copyNode(node, family, fallback, (...list) => checkedNodes(...list, depth + 1)));
}
