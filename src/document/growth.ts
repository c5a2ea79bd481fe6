import { limitExceeded, LIMITS } from '../diagnostics/limits.js';
import type { Position } from '../diagnostics/problem.js';
import type { Inline } from './model.js';

/** A node counts as this many characters, since each becomes several objects in a format. */
const SIZE_OF_NODE = 16;

/** Bounds what references and the index repeat, so that a small source cannot become a vast document. */
export class Growth {
  private total = 0;

  add(size: number, position: Position): void {
    this.total += size;
    if (this.total <= LIMITS.repetition) return;
    const message = `references and the index repeat more than ${LIMITS.repetition} characters`;
    throw limitExceeded(message, position, 'shorten the label or term that is repeated');
  }
}

export function sizeOf(inlines: readonly Inline[]): number {
  let size = inlines.length * SIZE_OF_NODE;
  for (const inline of inlines) {
    const { kind } = inline;
    if (kind === 'text' || kind === 'unbreakable') size += inline.text.length;
    else if (kind === 'character') size += inline.text.length + sizeOf(inline.fallback ?? []);
    else if (kind !== 'indexMark') size += sizeOf(inline.children) + (kind === 'link' ? inline.url.length : 0);
  }
  return size;
}
