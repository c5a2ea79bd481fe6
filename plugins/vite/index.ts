import path from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { createPlugin } from '../rollup/plugin.js';
import type { Settings } from '../shared/build.js';
import type { BundlerOptions } from '../shared/options.js';
import { BUNDLER_SCHEMA, checkAdapterOptions } from '../shared/schema.js';
import { createServePlugin } from './serve.js';

export type Options = BundlerOptions;

/** Compiles imported `.but` files and named `documents`. A build emits their files; the dev server serves them. */
export default function halibut(options: Options = {}): Plugin[] {
  checkAdapterOptions(options, BUNDLER_SCHEMA);
  const settingsOf = ({ root }: ResolvedConfig): Settings<Options> => ({
    ...options,
    cwd: path.resolve(root, options.cwd ?? ''),
  });

  let config: ResolvedConfig;
  // With a relative base, URLs start from the chunk's own address, as they do in Rollup.
  const build = createPlugin(() => ({
    ...settingsOf(config),
    publicPath: options.publicPath ?? (config.base === './' ? undefined : config.base),
  }));
  return [
    { ...(build as Plugin), apply: 'build', configResolved: (resolved) => void (config = resolved) },
    createServePlugin(settingsOf),
  ];
}
