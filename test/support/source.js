// For tests of internals. Only they load tsx, which slows a process's start and each of its imports.
import 'tsx';

/** Imports a TypeScript module by its path in the repository. */
export const importSource = (file) => import(new URL(`../../${file}`, import.meta.url));
