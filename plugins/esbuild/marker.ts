// A plugin cannot learn which chunk its module lands in, but esbuild gives each chunk the right relative path to a file
// asset. So a module finds the output folder by importing an empty marker file, which is removed after the build.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { BuildOptions } from 'esbuild';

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

/** The address of the running script, where there is no `import.meta`: in a page, in a worker, or in Node. */
const SCRIPT_URL = `typeof document !== 'undefined' ? (document.currentScript || {}).src || document.baseURI
  : typeof location !== 'undefined' ? location.href : 'file://' + __filename.replace(/[%#?]/g, encodeURIComponent)`;

/** An expression for the address of the output folder, and the import that it needs. */
export function rootCode(options: BuildOptions): { imports: string; root: string } {
  const { bundle, platform, format = !bundle || platform === 'neutral' ? 'esm' : 'iife' } = options;
  const script = format === 'esm' ? 'import.meta.url' : SCRIPT_URL;
  if (!bundle) return { imports: '', root: `new URL('./', ${script}).href` };
  return {
    imports: `import marker from 'halibut-js:marker${MARKER_EXTENSION}';\n`,
    root: `new URL('./${'../'.repeat(markerDepth(options))}', new URL(marker, ${script})).href`,
  };
}
