import { limitExceeded, LIMITS } from '../diagnostics/limits.js';
import type { Position } from '../diagnostics/problem.js';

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
