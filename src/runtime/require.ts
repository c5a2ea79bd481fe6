import { createRequire } from 'node:module';

/** Loads a library, or a part of Node that is slow to load, on the path that needs it and without waiting. */
export function requireLazily<Exports>(name: string): Exports {
  return createRequire(import.meta.url)(name) as Exports;
}
