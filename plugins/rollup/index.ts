import path from 'node:path';
import type { Plugin } from 'rollup';
import type { BundlerOptions } from '../shared/options.js';
import { BUNDLER_SCHEMA, checkAdapterOptions } from '../shared/schema.js';
import { createPlugin } from './plugin.js';

export type Options = BundlerOptions;

/** Compiles imported `.but` files and named `documents`, and emits their files as assets. */
export default function halibut(options: Options = {}): Plugin {
  checkAdapterOptions(options, BUNDLER_SCHEMA);
  return createPlugin(() => ({ ...options, cwd: path.resolve(options.cwd ?? '') }));
}
