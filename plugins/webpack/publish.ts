// Adds documents to webpack's compilations, too late for other plugins to take their files for the app's.
//
// A loader's `emitFile` is too early, and manifest plugins name all that it emits after the one module. So a module
// only carries its document, and hooks gather them.
import type { Compilation, Compiler, Module } from 'webpack';
import { PLUGIN_NAME } from '../shared/schema.js';
import { afterOptimising, compilationError, isRelocatable } from './host.js';
import type { Output } from './output.js';

/** A cached module is built anew unless its compilation has this value, and so the hooks that will emit its files. */
const HOOKED = [`${PLUGIN_NAME}/output`, '1'] as const;

const compilers = new WeakSet<Compiler>();
const outputsOf = new WeakMap<Compilation, Output[]>();

export function publishIn(compiler: Compiler): void {
  if (compilers.has(compiler)) return;
  compilers.add(compiler);
  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => void gather(compilation));
}

export function publishNamed(compilation: Compilation, output: Output): void {
  gather(compilation).push(output);
}

/** Gives false if the module must stay out of caches, since a later process would find no hooks. */
export function publishImport(compilation: Compilation, module: Module, output: Output): boolean {
  publishIn(compilation.compiler);
  gather(compilation);
  const info = module.buildInfo as { halibutOutput?: Output; valueDependencies?: Map<string, unknown> };
  info.halibutOutput = output;
  (info.valueDependencies ??= new Map()).set(...HOOKED);
  return compilation.valueCacheVersions !== undefined;
}

function gather(compilation: Compilation): Output[] {
  const known = outputsOf.get(compilation);
  if (known) return known;
  const outputs: Output[] = [];
  outputsOf.set(compilation, outputs);
  compilation.valueCacheVersions?.set(...HOOKED);
  let modules: Module[] = [];
  // After this hook, modules are merged.
  compilation.hooks.finishModules.tap(PLUGIN_NAME, (finished) => {
    modules = [...finished];
    for (const { buildInfo } of modules) if (buildInfo?.halibutOutput) outputs.push(buildInfo.halibutOutput as Output);
  });
  if (isRelocatable(compilation.compiler)) {
    const stage = compilation.compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
    compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async () => {
      if (outputs.length > 0) (await import('./library.js')).linkFiles(compilation, modules);
    });
  }
  afterOptimising(compilation, 1, async () => {
    if (outputs.length > 0) await emit(compilation, outputs);
  });
  return outputs;
}

async function emit(compilation: Compilation, outputs: readonly Output[]): Promise<void> {
  const { Claims } = await import('../shared/claims.js');
  const { assetsOf, emitAsset } = await import('./assets.js');
  const claims = new Claims();
  const emitted = new Set<string>();
  for (const output of outputs) {
    try {
      claims.add(output.claim);
      for (const asset of await assetsOf(output, compilation.compiler)) {
        if (!emitted.has(asset.name)) emitAsset(compilation, asset);
        emitted.add(asset.name);
      }
    } catch (error) {
      compilation.errors.push(compilationError(compilation, (error as Error).message));
    }
  }
}
