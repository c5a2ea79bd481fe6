import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Extension } from '../index.js';
import { CommandError } from './invocation.js';

/** Loads the default export of a file, or of a package that the project or this program can see. */
export async function loadExtension(specifier: string, packageFolder: string, cwd = process.cwd()): Promise<Extension> {
  let exported: unknown;
  try {
    ({ default: exported } = (await import(locate(specifier, packageFolder, cwd))) as { default: unknown });
  } catch (error) {
    const [reason] = (error instanceof Error ? error.message : String(error)).split('\n');
    const isModuleAsScript = /import statement outside a module|Unexpected token 'export'/.test(reason);
    const help = isModuleAsScript ? 'name it `.mjs`, or set `"type": "module"` in package.json' : undefined;
    throw new CommandError(`cannot load the extension \`${specifier}\`: ${reason}`, help);
  }
  // CommonJS compiled from an ES module keeps its default export one level down.
  const extension = isObject(exported) && 'default' in exported ? exported.default : exported;
  if (isObject(extension) && 'name' in extension) return extension as Extension;
  throw new CommandError(`\`${specifier}\` is not an extension`, 'write `export default defineExtension({ ... })`');
}

function locate(specifier: string, packageFolder: string, cwd: string): string {
  const file = path.resolve(cwd, specifier);
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(file).href;
  const isPath = specifier.startsWith('.') || path.isAbsolute(specifier);
  for (const folder of isPath ? [cwd] : [cwd, packageFolder]) {
    try {
      return pathToFileURL(createRequire(path.join(folder, 'package.json')).resolve(specifier)).href;
    } catch (error) {
      // A package that offers itself to `import` alone can be found only from where this program is installed.
      if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return specifier;
    }
  }
  throw new Error('there is no such file or package');
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
