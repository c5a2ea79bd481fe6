// Tells this code, with the libraries installed beside it, from any other. No library is loaded to find out.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { hashOf } from '../../runtime/hash.js';
import { requireLazily } from '../../runtime/require.js';

/** Set by the bundler: the version with a hash of the sources, and the libraries that may shape an output. */
declare const BUILD: { readonly id: string; readonly libraries: readonly string[] } | undefined;

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

interface PlugAndPlay {
  resolveToUnqualified(request: string, issuer: string): string;
}

let id: string | undefined;

export function installationId(): string {
  if (typeof BUILD === 'undefined') return 'source';
  return (id ??= hashOf(BUILD.id, JSON.stringify(versionsOf(BUILD.libraries, fileURLToPath(import.meta.url)))));
}

/** The libraries that the file `user` would load, and theirs in turn. It has no paths, so machines can agree. */
function versionsOf(libraries: readonly string[], user: string): string[] {
  const versions = new Set<string>();
  const seen = new Set<string>();
  const wanted = libraries.map((name) => ({ name, user }));
  for (const { name, user } of wanted) {
    try {
      const file = manifestPath(name, user);
      if (file === undefined || seen.has(file)) continue;
      seen.add(file);
      const { version, dependencies = {} } = JSON.parse(fs.readFileSync(file, 'utf8')) as Manifest;
      versions.add(`${name}@${version}`);
      wanted.push(...Object.keys(dependencies).map((name) => ({ name, user: file })));
    } catch {
      // A library that cannot be found or read cannot be loaded either.
    }
  }
  return [...versions].sort();
}

/** `require.resolve` is slower, and refuses a manifest that the package does not export. */
function manifestPath(name: string, user: string): string | undefined {
  const request = `${name}/package.json`;
  if (process.versions.pnp) return requireLazily<PlugAndPlay>('pnpapi').resolveToUnqualified(request, user);
  const folders = createRequire(user).resolve.paths(request) ?? [];
  const file = folders.map((folder) => path.join(folder, request)).find((candidate) => fs.existsSync(candidate));
  return file && fs.realpathSync.native(file);
}
