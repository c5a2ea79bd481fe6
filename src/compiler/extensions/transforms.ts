import { NOWHERE, type Position, type Report } from '../../diagnostics/problem.js';
import { readSettings } from '../../document/settings/read.js';
import type { ParsedBlock, ParsedDirective } from '../../syntax/tree.js';
import type { Family } from '../../syntax/walker.js';
import { reportFailure, reportingContext } from './context.js';
import type { Extension, TransformContext } from './extension.js';
import { checkedNodes, copyNode, type Whereabouts } from './nodes.js';
import { asDeclared, groupOf } from './settings.js';

type Visitors = Readonly<Partial<Record<string, (node: unknown, context: TransformContext) => unknown>>>;

const UNPLACED: Whereabouts = { position: NOWHERE };

/** @param options The directives of the `config` option. */
export function applyTransforms(
  blocks: ParsedBlock[],
  extensions: readonly Extension[],
  options: readonly ParsedDirective[],
  report: Report,
): ParsedBlock[] {
  return extensions.reduce(
    (tree, extension) => (extension.transform ? transform(tree, extension, options, report) : tree),
    blocks,
  );
}

function directivesIn(blocks: readonly ParsedBlock[]): ParsedDirective[] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'directive') return 'blocks' in block ? directivesIn(block.blocks ?? []) : [];
    return { ...block, name: block.name.toLowerCase(), args: [...block.args], rawArgs: [...block.rawArgs] };
  });
}

/** Visitors see copies, so even one that changes a node in place cannot harm a cached parse. */
function transform(
  blocks: ParsedBlock[],
  extension: Extension,
  options: readonly ParsedDirective[],
  report: Report,
): ParsedBlock[] {
  const directives = directivesIn([...blocks, ...options]);
  const unplaced = directives.map((directive) => ({ ...directive, section: undefined }));
  const settings = asDeclared(extension, readSettings(groupOf(extension), unplaced, report));
  const visitors = extension.transform as Visitors;
  let current: Position = NOWHERE;

  function visit(kind: string, subject: unknown, family: Family, place: Whereabouts): unknown[] {
    const visitor = visitors[kind];
    if (!visitor) return [subject].flat();
    current = place.position;
    const context = { ...reportingContext(extension, current, report), settings, directives };
    const replacement = visitor.call(visitors, subject, context) ?? subject;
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
