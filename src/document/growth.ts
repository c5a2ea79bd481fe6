import { limitExceeded, LIMITS } from '../diagnostics/limits.js';
import type { Position, Report } from '../diagnostics/problem.js';
import type { Inline } from './model.js';
import { documentTree } from './shapes.js';

/** A node counts as this many characters, since each becomes several objects in a format. */
const SIZE_OF_NODE = 16;

/** Bounds what references and the index repeat, so that a small source cannot become a vast document. */
export class Growth {
  private total = 0;

  constructor(private readonly report: Report) {}

  /** Whether there is room for this much more. The first time that there is not, it reports an error. */
  allows(size: number, position: Position): boolean {
    if (this.total > LIMITS.repetition) return false;
    this.total += size;
    if (this.total <= LIMITS.repetition) return true;
    const message = `references and the index repeat more than ${LIMITS.repetition} characters`;
    this.report(limitExceeded(message, position, 'shorten the label or term that is repeated').problem);
    return false;
  }

  /** The same, for a copy of some text. */
  allowsCopy(inlines: readonly Inline[], position: Position): boolean {
    return this.total <= LIMITS.repetition && this.allows(sizeOf(inlines), position);
  }
}

function sizeOf(inlines: readonly Inline[]): number {
  let size = 0;
  documentTree.visit(
    inlines,
    (node) => (size += SIZE_OF_NODE + ('text' in node ? node.text.length : node.kind === 'link' ? node.url.length : 0)),
    true,
  );
  return size;
}
