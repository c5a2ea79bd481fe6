import { FatalProblem, type Position } from '../../../diagnostics/problem.js';

export const MAX_U16 = 0xffff;

/** Stops with an error if `count` does not fit its field. `what` is a plural, such as "characters in a title". */
export function checkLimit(count: number, limit: number, what: string, position: Position): void {
  if (count <= limit) return;
  throw new FatalProblem({
    code: 'winhelp-limit',
    message: `a WinHelp file cannot hold more than ${limit} ${what}, and this needs ${count}`,
    position,
    help: 'shorten or divide it, or leave out the `winhelp` format',
  });
}
