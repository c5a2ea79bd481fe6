import { LIMITS, limitExceeded } from '../diagnostics/limits.js';
import type { Position } from '../diagnostics/problem.js';

/**
 * Stops a format whose settings multiply a document beyond reason, such as a huge indent on a million short lines.
 * Joining strings costs little until they are read, so it is enough to count each part before it is added.
 */
export class OutputSize {
  private size = 0;

  constructor(private readonly format: string) {}

  add(characters: number, position: Position): void {
    this.size += characters;
    if (this.size <= LIMITS.output) return;
    throw limitExceeded(
      `the ${this.format} output would be more than ${LIMITS.output} characters long`,
      position,
      'look for a very large indent or width, or a very long text that the format repeats',
    );
  }

  counted(text: string, position: Position): string {
    this.add(text.length, position);
    return text;
  }
}
