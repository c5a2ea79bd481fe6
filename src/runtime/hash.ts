import { requireLazily } from './require.js';

let crypto: typeof import('node:crypto') | undefined;

/** A content hash of the parts, end to end. */
export function hashOf(...parts: (string | Uint8Array)[]): string {
  // Loaded here because it costs a few milliseconds, and a run with no cache never needs it.
  crypto ??= requireLazily<typeof import('node:crypto')>('node:crypto');
  const hash = crypto.createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}
