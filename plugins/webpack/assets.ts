// What the loader and the plugin both do with a built document.
import fs from 'node:fs';
import type { AssetInfo, Compilation } from 'webpack';
import type { BuiltDocument } from '../shared/build.js';
import { Claims, type Claim } from '../shared/layout.js';
import { PLUGIN_NAME } from '../shared/schema.js';

/** webpack cuts an asset's name at `#` or `?`, and fills in words in brackets such as `[id]`. */
export function sanitise(name: string): string {
  return name.replace(/[#?[\]]/g, '_');
}

/** webpack watches files that exist and files that are awaited in different ways. */
export function dependenciesOf({
  dependencies,
  directories,
}: BuiltDocument): Record<'files' | 'folders' | 'missing', string[]> {
  const missing = new Set([...dependencies, ...directories].filter((file) => !fs.existsSync(file)));
  return {
    files: dependencies.filter((file) => !missing.has(file)),
    folders: directories.filter((folder) => !missing.has(folder)),
    missing: [...missing],
  };
}

export function assetsOf({
  files,
  claim,
  isHashed,
}: BuiltDocument): { name: string; contents: Buffer; info: AssetInfo }[] {
  return files.map(({ path: name, contents }) => {
    if (/[#?]/.test(name))
      throw new Error(`${claim.label} names a file ${name}, but webpack cannot write # or ? in a name`);
    // `minimized` keeps minimisers away, so that a document is the same from every tool.
    const info = { sourceFilename: claim.label, immutable: isHashed, minimized: true };
    return { name, contents, info };
  });
}

const claimsOfPlugins = new WeakMap<Compilation, Claim[]>();

/**
 * Reports two documents that write one path. The claims of imported documents are kept in their modules, where a cache
 * keeps them too; `named` adds those of the plugin.
 */
export function checkClaims(compilation: Compilation, named: readonly Claim[] = []): void {
  const known = claimsOfPlugins.get(compilation);
  claimsOfPlugins.set(compilation, [...(known ?? []), ...named]);
  if (known) return;
  const { Compilation, WebpackError } = compilation.compiler.webpack;
  compilation.hooks.processAssets.tap(
    { name: PLUGIN_NAME, stage: Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS },
    () => {
      const imported = [...compilation.modules].flatMap((module): Claim | [] => module.buildInfo?.halibutClaim ?? []);
      const claims = new Claims();
      try {
        for (const claim of [...(claimsOfPlugins.get(compilation) ?? []), ...imported]) claims.add(claim);
      } catch (error) {
        compilation.errors.push(new WebpackError((error as Error).message));
      }
    },
  );
}
