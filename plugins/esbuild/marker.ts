// A plugin cannot learn which chunk its module lands in, but esbuild gives each chunk the right relative path to a file
// asset. So a module finds the output folder by importing an empty marker file, which is removed after the build.
import type { BuildOptions } from 'esbuild';

export const MARKER_EXTENSION = '.halibut-js';

/** Where `assetNames` puts the marker, as the parts of a path from the output folder. */
export function markerFolder({ assetNames = '' }: BuildOptions): string[] {
  return assetNames
    .replaceAll('[dir]', '')
    .replaceAll('[name]', 'marker')
    .replaceAll('[ext]', MARKER_EXTENSION.slice(1))
    .split(/[\\/]/)
    .slice(0, -1)
    .filter((part) => part !== '' && part !== '.');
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
    root: `new URL('./${'../'.repeat(markerFolder(options).length)}', new URL(marker, ${script})).href`,
  };
}
