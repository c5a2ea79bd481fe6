// A plugin cannot learn which chunk its module lands in, but esbuild gives each chunk the right relative path to a file
// asset. So a module finds the output folder by importing an empty marker file, which is removed after the build.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { BuildOptions } from 'esbuild';
import { referenceFrom, resolvingCode, SCRIPT_URL, type Locate } from '../shared/addresses.js';
import { literal } from '../shared/module-code.js';

const MARKER_EXTENSION = '.halibut-js';

export const isMarker = (file: string): boolean => file.endsWith(MARKER_EXTENSION);

/** How many folders deep `assetNames` puts the marker. It has no `[dir]`. */
export function markerDepth({ assetNames = '' }: BuildOptions): number {
  const folders = assetNames.replaceAll('[dir]', '').split(/[\\/]/).slice(0, -1);
  return folders.filter((folder) => folder !== '' && folder !== '.').length;
}

export async function findMarkers(folder: string, depth: number): Promise<string[]> {
  const files = (await fs.readdir(folder).catch(() => [])).map((name) => path.join(folder, name));
  if (depth === 0) return files.filter(isMarker);
  return (await Promise.all(files.map((file) => findMarkers(file, depth - 1)))).flat();
}

/** Whether the build is one ES module at the top of the output folder, as a library's is. It needs no marker. */
function isOneModule({
  format,
  platform,
  splitting,
  outfile,
  entryPoints,
  entryNames = '',
  outbase,
}: BuildOptions): boolean {
  if ((format ?? (platform === 'neutral' && 'esm')) !== 'esm' || splitting || /[\\/]/.test(entryNames)) return false;
  const [entry, ...others] = Array.isArray(entryPoints) ? entryPoints : [];
  return Boolean(outfile) || (typeof entry === 'string' && !entry.includes('*') && others.length === 0 && !outbase);
}

/** How a module finds its files, and the import that this needs. */
export function rootCode(options: BuildOptions): { imports: string; root: string | Locate } {
  if (isOneModule(options)) {
    return { imports: '', root: (target) => resolvingCode(target, literal(referenceFrom('', target))) };
  }
  const { bundle, platform, format = !bundle || platform === 'neutral' ? 'esm' : 'iife' } = options;
  const script = format === 'esm' ? 'import.meta.url' : SCRIPT_URL;
  if (!bundle) return { imports: '', root: `new URL('./', ${script}).href` };
  return {
    imports: `import marker from 'halibut-js:marker${MARKER_EXTENSION}';\n`,
    root: `new URL('./${'../'.repeat(markerDepth(options))}', new URL(marker, ${script})).href`,
  };
}
