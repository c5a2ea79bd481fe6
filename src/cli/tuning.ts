// Sets V8 up for a short run. Its defaults suit a process that will repay the time to optimise.
import { requireLazily } from '../runtime/require.js';

/**
 * The optimiser competes with the build for the processor, so it is made choosier: a tenth to a sixth off a manual's
 * build. Flags differ between versions of V8, and an unknown one is an error, so only those that were measured are here.
 */
const OPTIMISER: Readonly<Partial<Record<string, string>>> = {
  '11.3': '--interrupt-budget=400000 --max-inlined-bytecode-size-cumulative=150',
  '12.4': '--invocation-count-for-turbofan=9000 --max-inlined-bytecode-size-cumulative=150',
  '13.6': '--invocation-count-for-turbofan=30000 --invocation-count-for-maglev=2000',
};

export function tuneV8(args: readonly string[]): void {
  const optimiser = OPTIMISER[process.versions.v8.split('.', 2).join('.')];
  // The language server runs for long, and answers its first keystrokes a quarter sooner as it is.
  if (!optimiser || args.includes('--lsp')) return;
  requireLazily<typeof import('node:v8')>('node:v8').setFlagsFromString(optimiser);
}
