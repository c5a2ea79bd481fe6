// A handler runs only between tasks, and a build is mostly one long task. So there is none while compiling, and the
// system ends the process at once. But Node drops a signal that is caught just as its handler is removed, so handlers
// stay from the first write until the next build.
import { isWindows } from '../disk/paths.js';

type Handler = (signal: NodeJS.Signals) => void;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let installed: Handler | undefined;

/** Adds before it removes, so that a change of handler drops nothing. */
function handleWith(handler: Handler | undefined): void {
  for (const signal of SIGNALS) {
    if (handler) process.on(signal, handler);
    if (installed) process.off(signal, installed);
  }
  installed = handler;
}

/** Waits for any signal that is already caught. Between two immediates the loop always polls. */
function delivery(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

function endBy(signal: NodeJS.Signals): void {
  handleWith(undefined);
  // Windows reports a closed console as SIGHUP, but cannot send that.
  process.kill(process.pid, isWindows() ? 'SIGTERM' : signal);
}

/** An interrupt during `action` takes its usual effect, but only afterwards. */
export async function withoutInterruption(action: () => void): Promise<void> {
  handleWith(endBy);
  try {
    action();
  } finally {
    await delivery();
  }
}

/** An interrupt during `action` ends the process with success. A later one is the system's to deal with. */
export async function unlessInterrupted<Result>(action: () => Promise<Result>): Promise<Result> {
  handleWith(() => process.exit(0));
  try {
    return await action();
  } finally {
    await delivery();
    handleWith(undefined);
  }
}
