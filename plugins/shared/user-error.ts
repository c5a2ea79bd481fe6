import { printableLines } from '../../src/diagnostics/printable.js';

/** An error in the user's options or files, which our stack would not explain. Rollup and webpack then show none. */
export function withoutStack<Thrown extends Error>(error: Thrown): Thrown {
  return Object.assign(error, { message: printableLines(error.message), stack: '', hideStack: true });
}
