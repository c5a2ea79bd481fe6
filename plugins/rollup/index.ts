import path from 'node:path';
import type { Plugin } from 'rollup';
import { referenceFrom, resolvingCode } from '../shared/addresses.js';
import { literal } from '../shared/module-code.js';
import type { BundlerOptions } from '../shared/options.js';
import { BUNDLER_SCHEMA, checkAdapterOptions } from '../shared/schema.js';
import { createPlugin } from './plugin.js';

export type Options = BundlerOptions;

/** Compiles imported `.but` files and named `documents`, and emits their files as assets. */
export default function halibut(options: Options = {}): Plugin {
  checkAdapterOptions(options, BUNDLER_SCHEMA);
  return createPlugin({
    settingsOf: () => ({ ...options, cwd: path.resolve(options.cwd ?? '') }),
    buildNameOf: () => '',
    moduleAddress: resolvingCode,
    chunkAddress: (_, target, chunk) => literal(referenceFrom(chunk, target)),
    documentsToEmit: (_, documents) => documents,
  }).plugin;
}
