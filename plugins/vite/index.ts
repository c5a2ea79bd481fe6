import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { createPlugin } from '../rollup/plugin.js';
import type { Settings } from '../shared/build.js';
import type { BundlerOptions } from '../shared/options.js';
import { BUNDLER_SCHEMA, checkAdapterOptions } from '../shared/schema.js';
import { tooOld } from '../shared/version.js';
import { addressCode } from './build-address.js';
import { buildConfigOf, type BuildConfig } from './environment.js';
import { createPublishPlugin, documentsToEmit } from './publish.js';
import { createServePlugin } from './serve.js';

export type Options = BundlerOptions;

/** Compiles imported `.but` files and named `documents`. A build emits their files; the dev server serves them. */
export default function halibut(options: Options = {}): Plugin[] {
  checkAdapterOptions(options, BUNDLER_SCHEMA);
  const settingsOf = ({ root }: { root: string }): Settings<Options> => ({
    ...options,
    cwd: path.resolve(root, options.cwd ?? ''),
  });

  let config: ResolvedConfig;
  const configOf = (context: object): BuildConfig => buildConfigOf(context, config);
  const { plugin, filesOf } = createPlugin({
    settingsOf: () => settingsOf(config),
    buildNameOf: (context) => configOf(context).name,
    moduleAddress: (_, placeholder) => placeholder,
    chunkAddress: (context, ...place) => addressCode(configOf(context), ...place),
    documentsToEmit: (context, documents) => documentsToEmit(configOf(context), documents),
  });
  return [
    { ...(plugin as Plugin), apply: 'build', configResolved: (resolved) => void (config = checked(resolved)) },
    { ...createServePlugin(settingsOf), configResolved: (resolved) => void checked(resolved) },
    createPublishPlugin(configOf, filesOf),
  ];
}

function checked(config: ResolvedConfig): ResolvedConfig {
  // Before version 7, Vite does not tell a plugin its version. This option became a function in version 5.
  if (typeof config.worker?.plugins !== 'function') throw tooOld('Vite', '5', 'an older one');
  return config;
}
