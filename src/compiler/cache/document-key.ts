import type { Extension } from '../extensions/extension.js';
import type { CompileRequest } from '../request.js';
import { keyOf, type Key } from './cache.js';

const identities = new WeakMap<Extension, number>();
let identityCount = 0;

/** An extension with no version is known only by being the same object, which no other process can tell. */
function identityOf(extension: Extension): number {
  if (!identities.has(extension)) identities.set(extension, identityCount++);
  return identities.get(extension) ?? 0;
}

/** Stands for all that the resolved document depends on, the date aside. It has no paths and no times. */
export function documentKey(
  { settings, define, inputCharset, extensions }: CompileRequest,
  fingerprint: readonly string[],
): Key {
  const added = extensions.map((extension) => [
    extension.name,
    extension.version ?? identityOf(extension),
    extension.stylesheet,
  ]);
  const isPortable = extensions.every(({ version }) => version !== undefined);
  return keyOf(['document', fingerprint, settings, define, inputCharset?.name, added], isPortable);
}
