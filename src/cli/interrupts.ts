// A handler runs only between tasks, and a build is mostly one long task. So there is none while compiling, and the
// system ends the process at once. Handlers exist only around what must not be cut short, or is waiting anyway.
import { isWindows } from '../disk/paths.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function handling<Result>(
  handler: (signal: NodeJS.Signals) => void,
  action: () => Result,
): Promise<Awaited<Result>> {
  for (const signal of SIGNALS) process.on(signal, handler);
  try {
    return await action();
  } finally {
    // A signal that is not yet delivered would be lost with its handler. Between two immediates the loop always polls.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of SIGNALS) process.off(signal, handler);
  }
}

/** An interrupt during `action` takes its usual effect, but only afterwards. */
export async function withoutInterruption(action: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  try {
    await handling((signal) => (received = signal), action);
  } finally {
    // Windows reports a closed console as SIGHUP, but cannot send that.
    if (received) process.kill(process.pid, isWindows() ? 'SIGTERM' : received);
  }
}

/** An interrupt during `action` ends the process with success. */
export function unlessInterrupted<Result>(action: () => Promise<Result>): Promise<Result> {
  return handling(() => process.exit(0), action);
}
