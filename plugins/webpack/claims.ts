// Reports two documents that write one path. webpack's own check names only one of them, and only if they differ.
import type { Compilation, Compiler, Module } from 'webpack';
import { Claims, type Claim } from '../shared/claims.js';
import { PLUGIN_NAME } from '../shared/schema.js';

interface Register {
  /** By module identifier. Rspack forgets a module's `buildInfo` unless it has a cache. */
  readonly imported: Map<string, Claim>;
  /** Those of the compilation in progress. */
  readonly named: Claim[];
}

const registers = new WeakMap<Compiler, Register>();

/** An imported document's claim is also kept in its `module`, so that it outlasts the process in webpack's cache. */
export function addClaim(compiler: Compiler, claim: Claim, module?: Module): void {
  const register = registers.get(compiler) ?? startChecking(compiler);
  if (!module) register.named.push(claim);
  else register.imported.set(module.identifier(), claim);
  if (module?.buildInfo) module.buildInfo.halibutClaim = claim;
}

function startChecking(compiler: Compiler): Register {
  const register: Register = { imported: new Map(), named: [] };
  registers.set(compiler, register);
  // Rspack calls no earlier hook that a loader has tapped. The stage puts this before any plugin that reads the errors.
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
    compilation.errors.push(new compilation.compiler.webpack.WebpackError((error as Error).message));
  }
}
