/** A content hash. */
export function hashOf(contents: string | Uint8Array): string {
  // Loaded here because it costs a few milliseconds, and a run with no cache never needs it.
  return process.getBuiltinModule('node:crypto').hash('sha256', contents, 'hex');
}
