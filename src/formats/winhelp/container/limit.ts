import { limitExceeded } from '../../../diagnostics/limits.js';
import type { Position } from '../../../diagnostics/problem.js';

export const MAX_U16 = 0xffff;

/** Stops with an error if `count` does not fit its field. `what` is a plural, such as "characters in a heading". */
export function checkLimit(count: number, limit: number, what: string, position: Position): void {
  if (count <= limit) return;
  const message = `a WinHelp file cannot hold more than ${limit} ${what}, and this needs ${count}`;
  throw limitExceeded(message, position, 'shorten or divide it, or leave out the `winhelp` format');
}
