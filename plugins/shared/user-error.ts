import { printableLines } from '../../src/diagnostics/printable.js';

/** An error in the user's options or files, which our stack would not explain. Rollup and webpack then show none. */
export function withoutStack<Thrown extends Error>(error: Thrown): Thrown {
  // With an empty stack, Node would print no message if the error went uncaught.
  return Object.assign(error, { message: printableLines(error.message), stack: undefined, hideStack: true });
}
