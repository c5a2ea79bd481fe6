import { checkNesting } from '../diagnostics/limits.js';
import type { Boundary, Segment } from './segment.js';
import type { ParsedBlock } from './tree.js';

/** Joins a document's segments into one tree, putting what stands between braces into its `\quote` or item. */
export function nest(segments: readonly Segment[]): ParsedBlock[] {
  const outer: { readonly opening: Boundary; readonly blocks: ParsedBlock[] }[] = [];
  let blocks: ParsedBlock[] = [];

  function close(): void {
    const container = outer.pop();
    if (!container) return;
    const inner = blocks;
    blocks = container.blocks;
    const { kind, position } = container.opening;
    const item = blocks.at(-1);
    if (kind === 'openQuote') blocks.push({ kind: 'blockQuote', position, blocks: inner });
    else if (item?.kind === 'listItem')
      blocks[blocks.length - 1] = { ...item, blocks: [...(item.blocks ?? []), ...inner] };
    // The item had no text, and so was left out.
    else for (const block of inner) blocks.push(block);
  }

  for (const { pieces } of segments) {
    for (const piece of pieces) {
      switch (piece.kind) {
        case 'openQuote':
        case 'openContinuation':
          checkNesting(outer.push({ opening: piece, blocks }), piece.position);
          blocks = [];
          break;
        case 'close':
          close();
          break;
        default:
          blocks.push(piece);
      }
    }
  }
  while (outer.length > 0) close();
  return blocks;
}
