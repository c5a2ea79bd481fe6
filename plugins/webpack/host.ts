// What differs between webpack 4, webpack 5, Rspack and their dev servers.
import type { Compilation, Compiler, WebpackError } from 'webpack';
import { PLUGIN_NAME } from '../shared/schema.js';
import { withoutStack } from '../shared/user-error.js';
import { tooOld } from '../shared/version.js';

export const webpackTooOld = (): Error => tooOld('webpack', '4', 'an older one');

/** webpack 4 offers none of its classes to a plugin. */
export const classesOf = (compiler: Compiler): Compiler['webpack'] | undefined => compiler.webpack;

export const isRspack = (compiler: Compiler): boolean => 'rspack' in compiler;

/** A child compiler, such as a worker's, is neither watched nor served in its own right. */
export function rootOf(compiler: Compiler): Compiler {
  return compiler.parentCompilation ? rootOf(compiler.parentCompilation.compiler) : compiler;
}

/** Whether a dev server reloads the app's pages. It leaves no mark on a compiler but its taps. */
export function isReloading(compiler: Compiler): boolean {
  const { hooks, options } = rootOf(compiler);
  const { hot, liveReload } = (options.devServer || {}) as { hot?: unknown; liveReload?: unknown };
  return hooks.invalid.taps.some(({ name }) => name.endsWith('-dev-server')) && (hot !== false || liveReload !== false);
}

/** Whether scripts are ES modules that find assets from their own address, so that an app can bundle them again. */
export function isRelocatable({ options: { output } }: Compiler): boolean {
  return Boolean(output.module) && output.publicPath === 'auto';
}

export function compilationError({ compiler }: Compilation, message: string): WebpackError {
  const webpack = classesOf(compiler);
  const error = webpack ? new webpack.WebpackError(message) : (withoutStack(new Error(message)) as WebpackError);
  return Object.assign(error, { hideStack: true });
}

/**
 * Runs `action` once plugins have finished minimising, purging and inlining the app's assets, and before those that
 * list or compress them. Actions run in the order of `turn`.
 */
export function afterOptimising(compilation: Compilation, turn: 0 | 1, action: () => Promise<void>): void {
  const { hooks, compiler } = compilation;
  const webpack = classesOf(compiler);
  const stage = (webpack?.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE ?? Number.MAX_SAFE_INTEGER) - 2 + turn;
  (webpack ? hooks.processAssets : hooks.optimizeAssets).tapPromise({ name: PLUGIN_NAME, stage }, action);
}
