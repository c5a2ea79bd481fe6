import { LIMITS } from '../../diagnostics/limits.js';
import { NOWHERE, type Position, type Report } from '../../diagnostics/problem.js';
import type { ParsedBlock } from '../../syntax/tree.js';
import { reportFailure, reportingContext } from './context.js';
import type { Extension, ExtensionContext } from './extension.js';
import { copyNode, type Family } from './node-shapes.js';

type Visitors = Readonly<Partial<Record<string, (node: unknown, context: ExtensionContext) => unknown>>>;

/** Blocks and text may each nest to the limit, and `\cq` is two nodes deep. */
const DEEPEST_TREE = LIMITS.nesting * 3;

export function applyTransforms(
  blocks: ParsedBlock[],
  extensions: readonly Extension[],
  report: Report,
): ParsedBlock[] {
  return extensions.reduce(
    (tree, extension) => (extension.transform ? transform(tree, extension, report) : tree),
    blocks,
  );
}

/** Visitors see copies, so even one that changes a node in place cannot harm a cached parse. */
function transform(blocks: ParsedBlock[], extension: Extension, report: Report): ParsedBlock[] {
  const visitors = extension.transform as Visitors;
  let current: Position = NOWHERE;

  function visit(kind: string, subject: unknown, family: Family, position: Position): unknown[] {
    const visitor = visitors[kind];
    if (!visitor) return [subject].flat();
    current = position;
    const replacement = visitor.call(visitors, subject, reportingContext(extension, position, report)) ?? subject;
    // Left alone, a rejection would end the process. The check below refuses the promise.
    if (replacement instanceof Promise) replacement.catch(() => undefined);
    return checked([replacement].flat(), family, position, 0);
  }

  function walk(nodes: readonly unknown[], family: Family, position: Position): unknown[] {
    return nodes.flatMap((node) => {
      const copy = copyNode(node, family, position, walk);
      return visit(String(copy.kind), copy, family, copy.position);
    });
  }

  try {
    return visit('document', walk(blocks, 'block', NOWHERE), 'block', NOWHERE) as ParsedBlock[];
  } catch (error) {
    reportFailure(extension, 'its transform', error, current, report);
    return blocks;
  }
}

function checked(nodes: readonly unknown[], family: Family, position: Position, depth: number): unknown[] {
  if (depth > DEEPEST_TREE) throw new TypeError('it gave a tree that is too deep, or holds itself');
  return nodes.map((node) => copyNode(node, family, position, (...list) => checked(...list, depth + 1)));
}
