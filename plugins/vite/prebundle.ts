// Vite pre-bundles installed packages without its plugins. So a document that one imports is left out of the bundle, as
// its stylesheets are, and the browser asks the dev server for it.
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { DepOptimizationOptions, Plugin } from 'vite';
import { DOCUMENT_ID, parseId } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';

const EXTERNAL = `${PLUGIN_NAME}-external:`;
/** Rolldown lets no module have the id of an external one. */
const FORWARDING = `${PLUGIN_NAME}-forwarding:`;

/** Unlike a bare external import, this also serves a package that uses `require`. */
function forwardingCode(id: string): string {
  const names = parseId(id)?.isFragment === false ? 'default, title, url, urls, toc, href' : 'default';
  return `export { ${names} } from ${JSON.stringify(EXTERNAL + id.replaceAll('\\', '/'))};`;
}

export function prebundleOptions(
  usesRolldown: boolean,
  isOurs: (id: string) => Promise<boolean>,
): DepOptimizationOptions {
  const name = `${PLUGIN_NAME}:prebundle`;
  const forRolldown: Plugin = {
    name,
    resolveId: {
      filter: { id: DOCUMENT_ID },
      async handler(id, importer, options) {
        if (id.startsWith(EXTERNAL)) return { id: id.slice(EXTERNAL.length), external: 'absolute' };
        const resolved = await this.resolve(id, importer, { ...options, skipSelf: true });
        return resolved && !resolved.external && (await isOurs(resolved.id)) ? FORWARDING + resolved.id : resolved;
      },
    },
    load: {
      filter: { id: new RegExp(`^${FORWARDING}`) },
      handler: (id) => forwardingCode(id.slice(FORWARDING.length)),
    },
  };
  const forEsbuild: EsbuildPlugin = {
    name,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${EXTERNAL}`) }, ({ path }) => ({
        path: path.slice(EXTERNAL.length),
        external: true,
      }));
      build.onLoad({ filter: /\.[bB][uU][tT]$/, namespace: 'file' }, async ({ path, suffix }) =>
        (await isOurs(path + suffix)) ? { contents: forwardingCode(path + suffix) } : undefined,
      );
    },
  };
  return usesRolldown ? { rolldownOptions: { plugins: [forRolldown] } } : { esbuildOptions: { plugins: [forEsbuild] } };
}
