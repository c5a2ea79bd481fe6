// A rolldown plugin. `import text from './browser/x.ts?bundled'` gives that script or stylesheet, bundled and minified
// for the browser, as a string. A renderer can then emit it without reading the disk.
import path from 'node:path';
import { build } from 'esbuild';

const SUFFIX = '?bundled';
/** Keeps rolldown from reading the string's module as a stylesheet or as TypeScript. */
const MODULE_SUFFIX = '.bundled.js';
const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];

export function browserAssets() {
  return {
    name: 'browser-assets',
    resolveId(id, importer) {
      if (!id.endsWith(SUFFIX)) return null;
      return path.resolve(path.dirname(importer), id.slice(0, -SUFFIX.length)) + MODULE_SUFFIX;
    },
    async load(id) {
      if (!id.endsWith(MODULE_SUFFIX)) return null;
      const { outputFiles } = await build({
        entryPoints: [id.slice(0, -MODULE_SUFFIX.length)],
        bundle: true,
        minify: true,
        format: 'iife',
        target: BROWSERS,
        write: false,
      });
      return `export default ${JSON.stringify(outputFiles[0].text)};`;
    },
  };
}
