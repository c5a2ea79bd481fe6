// Reports errors so that the task fails, and no bad file hides another.
import type { Transform } from 'node:stream';
import { printableLines } from '../../src/diagnostics/printable.js';
import type { Diagnostic } from '../../src/index.js';
import { OptionError } from '../../src/options/check.js';
import { PLUGIN_NAME } from '../shared/schema.js';

type Failure = Error & { readonly diagnostics?: readonly Diagnostic[] };

/** A source that watches for files never ends, so a pause longer than a busy machine's counts as the end. */
const PAUSE_MS = 15_000;

/** `pipe` stops feeding a stream at its first error. So in a pipe, errors are held and then reported as one. */
export class Failures {
  readonly #stream: Transform;
  readonly #held: Failure[] = [];
  #isPiped = false;
  /** Gulp 5's `src` always ends, but may pause for long while it searches `node_modules`. */
  #isFromSrc = false;
  #pause: NodeJS.Timeout | undefined;

  constructor(stream: Transform) {
    this.#stream = stream;
    stream.on('pipe', (source) => {
      this.#isPiped = true;
      this.#isFromSrc = '_duplexState' in source;
      // Gulp 5's `src` has just added a listener that swallows any error after its last file, so the task would not fail.
      const listener = stream.listeners('error').at(-1);
      if (this.#isFromSrc && listener) stream.off('error', listener as () => void);
    });
  }

  /** Passes on the files that `work` gives, or deals with its error, and then calls `done`. */
  async settle(work: Promise<readonly unknown[]>, done: () => void, isLast = false): Promise<void> {
    clearTimeout(this.#pause);
    try {
      for (const file of await work) this.#stream.push(file);
    } catch (error) {
      this.#held.push(error instanceof Error ? error : new Error(String(error)));
    }
    if (this.#held.length === 0) return process.nextTick(done);
    // gulp-plumber keeps the pipe whole, and shows each error as it comes.
    if (isLast || !this.#isPiped || '_plumbed' in this.#stream) return this.#report(done);
    if (!this.#isFromSrc) this.#pause = setTimeout(() => void this.#report(), PAUSE_MS);
    process.nextTick(done);
  }

  async #report(done?: () => void): Promise<void> {
    const failures = this.#held.splice(0);
    const { default: PluginError } = await import('plugin-error');
    const fault = failures.find(isFault);
    const messages = new Set(failures.map(({ message }) => printableLines(message)));
    const error = new PluginError(PLUGIN_NAME, fault ?? failures[0], {
      message: [...messages].join('\n\n'),
      showProperties: false,
      showStack: fault !== undefined,
    });
    const diagnostics = failures.flatMap((failure) => failure.diagnostics ?? []);
    if (diagnostics.length > 0) Object.assign(error, { diagnostics });
    // Outside the promise, an error with no listener is an exception that Gulp catches, not an unhandled rejection.
    process.nextTick(() => {
      // `done(error)` would destroy the stream, which gulp-plumber needs to go on.
      this.#stream.emit('error', error);
      done?.();
    });
  }
}

/** A mistake in our code, which its stack explains, and not one in a document or an option. */
function isFault(error: Error): boolean {
  return (
    !(error instanceof OptionError) && [TypeError, RangeError, ReferenceError].some((kind) => error instanceof kind)
  );
}
