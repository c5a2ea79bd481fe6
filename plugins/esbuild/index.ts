import path from 'node:path';
import type { OnLoadArgs, OnLoadResult, Plugin } from 'esbuild';
import type { BuiltDocument } from '../shared/build.js';
import type { BundlerOptions } from '../shared/options.js';
import { isIncluded, requestFor } from '../shared/request.js';
import { BUNDLER_SCHEMA, checkAdapterOptions, PLUGIN_NAME } from '../shared/schema.js';
import { isBefore, tooOld } from '../shared/version.js';
import type { Output } from './output.js';

export type Options = BundlerOptions;

const OLDEST_ESBUILD = '0.16';

/** Compiles imported `.but` files and named `documents`, and adds their files to the build's output. */
export default function halibut(options: Options = {}): Plugin {
  checkAdapterOptions(options, BUNDLER_SCHEMA);
  return {
    name: PLUGIN_NAME,
    setup(build) {
      const version = (build.esbuild as typeof build.esbuild | undefined)?.version;
      if (!version || isBefore(version, OLDEST_ESBUILD))
        throw tooOld('esbuild', OLDEST_ESBUILD, version ?? 'an older one');
      const { initialOptions } = build;
      const settings = {
        ...options,
        cwd: path.resolve(initialOptions.absWorkingDir ?? '', options.cwd ?? ''),
        publicPath: options.publicPath ?? (initialOptions.publicPath || undefined),
      };
      let output: Output | undefined;

      async function loaded(document: BuiltDocument, contents: string): Promise<OnLoadResult> {
        const [{ toMessage }, { Output }] = await Promise.all([import('./messages.js'), import('./output.js')]);
        const errors = document.errors.map(toMessage);
        try {
          (output ??= new Output(initialOptions)).add(document);
        } catch (error) {
          errors.push({ text: (error as Error).message });
        }
        const watched = { watchFiles: [...document.dependencies], watchDirs: [...document.directories] };
        return { contents, loader: 'js', errors, warnings: document.warnings.map(toMessage), ...watched };
      }

      // Older versions of esbuild ignore a pattern's `i` flag.
      build.onLoad(
        { filter: /\.[bB][uU][tT]$/, namespace: 'file' },
        reporting(async ({ path: file, suffix }) => {
          const request = requestFor(file, suffix);
          if (!request || !(await isIncluded(file, settings, settings.cwd))) return undefined;
          const [{ buildImport }, { rootCode }] = await Promise.all([
            import('../shared/lazy.js'),
            import('./marker.js'),
          ]);
          const { imports, root } = rootCode(initialOptions);
          const document = await buildImport(request, settings, { root });
          const needsMarker = document.hasAddresses && settings.publicPath === undefined;
          return loaded(document, (needsMarker ? imports : '') + document.code);
        }),
      );

      // Only a module can ask for files to be watched, so each named document is injected as an empty one.
      const names = Object.keys(options.documents ?? {});
      const injected = names.map((name) => `${PLUGIN_NAME}:documents/${name}`);
      if (names.length > 0) initialOptions.inject = [...new Set([...(initialOptions.inject ?? []), ...injected])];
      build.onResolve({ filter: /^halibut-js:/ }, ({ path: id }) => ({
        path: id.slice(`${PLUGIN_NAME}:`.length),
        namespace: PLUGIN_NAME,
      }));
      build.onLoad(
        { filter: /^documents\//, namespace: PLUGIN_NAME },
        reporting(async ({ path: id }) => {
          const name = id.slice('documents/'.length);
          if (!names.includes(name)) return undefined;
          const { buildNamed } = await import('../shared/lazy.js');
          return loaded(await buildNamed(name, settings), '');
        }),
      );
      build.onLoad({ filter: /^marker\./, namespace: PLUGIN_NAME }, () => ({ contents: '', loader: 'file' }));

      build.onEnd((result) => output?.finish(result));
    },
  };
}

type Load = (args: OnLoadArgs) => Promise<OnLoadResult | undefined>;

/** esbuild would point at our code for an error that is thrown, and points at the import for one that is returned. */
function reporting(load: Load): Load {
  return (args) =>
    load(args).catch((error: Error) => {
      if ('hideStack' in error) return { errors: [{ text: error.message }] };
      throw error;
    });
}
