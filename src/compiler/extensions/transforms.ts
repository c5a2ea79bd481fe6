import { NOWHERE, type Position, type Report } from '../../diagnostics/problem.js';
import type { ParsedBlock } from '../../syntax/tree.js';
import type { Family } from '../../syntax/walker.js';
import { reportFailure, reportingContext } from './context.js';
import type { Extension, ExtensionContext } from './extension.js';
import { checkedNodes, copyNode, type Whereabouts } from './nodes.js';

type Visitors = Readonly<Partial<Record<string, (node: unknown, context: ExtensionContext) => unknown>>>;

const UNPLACED: Whereabouts = { position: NOWHERE };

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

  function visit(kind: string, subject: unknown, family: Family, place: Whereabouts): unknown[] {
    const visitor = visitors[kind];
    if (!visitor) return [subject].flat();
    current = place.position;
    const replacement = visitor.call(visitors, subject, reportingContext(extension, current, report)) ?? subject;
    // Left alone, a rejection would end the process. The check below refuses the promise.
    if (replacement instanceof Promise) replacement.catch(() => undefined);
    return checkedNodes(replacement, family, place);
  }

  function walk(nodes: readonly unknown[], family: Family, place: Whereabouts): unknown[] {
    return nodes.flatMap((node) => {
      const copy = copyNode(node, family, place, walk);
      return visit(String(copy.kind), copy, family, copy);
    });
  }

  try {
    return visit('document', walk(blocks, 'block', UNPLACED), 'block', UNPLACED) as ParsedBlock[];
  } catch (error) {
    reportFailure(extension, 'its transform', error, current, report);
    return blocks;
  }
}
