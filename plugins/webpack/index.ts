import path from 'node:path';
import type { Compiler } from 'webpack';
import type { AdapterOptions, ImportOptions, NamedDocumentOptions } from '../shared/options.js';
import {
  ADAPTER_SCHEMA,
  checkAdapterOptions,
  IMPORT_SCHEMA,
  NAMED_DOCUMENTS_SCHEMA,
  PLUGIN_NAME,
} from '../shared/schema.js';

/** The loader's options are all allowed, so that one object can serve both. */
export type Options = AdapterOptions & ImportOptions & NamedDocumentOptions;

/** Emits `documents` that nothing imports. Imports are the business of `halibut-js/loader`. */
export class HalibutPlugin {
  readonly #options: Options;

  constructor(options: Options = {}) {
    checkAdapterOptions(options, { ...ADAPTER_SCHEMA, ...IMPORT_SCHEMA, ...NAMED_DOCUMENTS_SCHEMA });
    this.#options = options;
  }

  apply(compiler: Compiler): void {
    const settings = { ...this.#options, cwd: path.resolve(compiler.context, this.#options.cwd ?? '') };
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
      compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async () => {
        for (const name of Object.keys(settings.documents ?? {})) {
          const { addNamed } = await import('./named.js');
          await addNamed(compilation, name, settings);
        }
      });
    });
  }
}
