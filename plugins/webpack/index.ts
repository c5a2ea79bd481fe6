import type { Compiler } from 'webpack';
import type { AdapterOptions, ImportOptions, NamedDocumentOptions } from '../shared/options.js';
import { checkAdapterOptions, NAMED_DOCUMENTS_SCHEMA, PLUGIN_NAME } from '../shared/schema.js';
import { afterOptimising, isRspack, webpackTooOld } from './host.js';
import { LOADER_SCHEMA, type PublicDirOptions } from './loader-options.js';
import { publishIn } from './publish.js';

/** The loader's options are all allowed, so that one object can serve both. */
export type Options = AdapterOptions & ImportOptions & PublicDirOptions & NamedDocumentOptions;

/** Emits `documents` that nothing imports. Imports are the business of `halibut-js/loader`. */
export class HalibutPlugin {
  readonly #options: Options;

  constructor(options: Options = {}) {
    checkAdapterOptions(options, { ...LOADER_SCHEMA, ...NAMED_DOCUMENTS_SCHEMA });
    this.#options = options;
  }

  apply(compiler: Compiler): void {
    if (!compiler.hooks) throw webpackTooOld();
    // With the hooks in place from the start, imported documents can come from webpack's disk cache.
    if (!isRspack(compiler)) publishIn(compiler);
    compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
      afterOptimising(compilation, 0, async () => {
        for (const name of Object.keys(this.#options.documents ?? {})) {
          const { addNamed } = await import('./named.js');
          await addNamed(compilation, name, this.#options);
        }
      });
    });
  }
}
