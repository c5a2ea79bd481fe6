// Adds documents to Rspack's compilations. It calls no hook before `done` that a loader has tapped, so files go out
// at once, and paths are checked at the end.
import type { Compilation, Compiler, LoaderContext, Module } from 'webpack';
import { Claims, type Claim } from '../shared/claims.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import { assetsOf, emitAsset, type Asset } from './assets.js';
import { compilationError, isReloading } from './host.js';
import type { Output } from './output.js';

interface Register {
  /** By module identifier. Rspack forgets a module's `buildInfo` unless it has a cache. */
  readonly imported: Map<string, Claim>;
  /** Those of the compilation in progress. */
  readonly named: Claim[];
}

const registers = new WeakMap<Compiler, Register>();
const firstAssets = new WeakMap<Compilation, Map<string, Asset>>();

export async function emitNamed(compilation: Compilation, output: Output): Promise<void> {
  registerOf(compilation.compiler).named.push(output.claim);
  for (const asset of await assetsOf(output, compilation.compiler)) emitAsset(compilation, first(asset, compilation));
}

/** Gives false if the module must stay out of caches, since its pages are for the dev server alone. */
export async function emitImport(
  compilation: Compilation,
  module: Module,
  output: Output,
  loader: Pick<LoaderContext<unknown>, 'emitFile'>,
): Promise<boolean> {
  const { compiler } = compilation;
  for (const asset of await assetsOf(output, compiler)) {
    const { name, contents, info } = first(asset, compilation);
    loader.emitFile(name, contents, undefined, info);
  }
  registerOf(compiler).imported.set(module.identifier(), output.claim);
  // So that it outlasts the process in Rspack's cache.
  if (module.buildInfo) module.buildInfo.halibutClaim = output.claim;
  return !isReloading(compiler);
}

/** Two imports may share a page that differs by the clock or by its reload script. Real conflicts are left to `check`. */
function first(asset: Asset, compilation: Compilation): Asset {
  const known = firstAssets.get(compilation) ?? new Map<string, Asset>();
  const chosen = known.get(asset.name) ?? asset;
  firstAssets.set(compilation, known.set(asset.name, chosen));
  return chosen;
}

function registerOf(compiler: Compiler): Register {
  const known = registers.get(compiler);
  if (known) return known;
  const register: Register = { imported: new Map(), named: [] };
  registers.set(compiler, register);
  // The stage puts this before any plugin that reads the errors.
  compiler.hooks.done.tap({ name: PLUGIN_NAME, stage: -Infinity }, ({ compilation }) => check(compilation, register));
  return register;
}

function check(compilation: Compilation, { imported, named }: Register): void {
  const claimOf = (module: Module): Claim | [] =>
    imported.get(module.identifier()) ?? (module.buildInfo?.halibutClaim as Claim | undefined) ?? [];
  const claims = new Claims();
  try {
    for (const claim of [...named.splice(0), ...[...compilation.modules].flatMap(claimOf)]) claims.add(claim);
  } catch (error) {
    compilation.errors.push(compilationError(compilation, (error as Error).message));
  }
}
