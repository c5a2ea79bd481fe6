// The plugin for Vite's dev server, where nothing can be emitted.
import fs from 'node:fs';
import type { Plugin, ViteDevServer } from 'vite';
import type { Settings } from '../shared/build.js';
import type { BundlerOptions } from '../shared/options.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { DOCUMENT_ID, isIncluded, parseId, type DocumentImport } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import { mayBrowserLoad } from './access.js';
import { addMiddleware } from './middleware.js';
import { prebundleOptions } from './prebundle.js';
import type { Site } from './site.js';
import { Visited } from './visited.js';
import { addToGraph, addToRelated, keepDocumentsOutOfCache, type VitestContext } from './vitest.js';

export function createServePlugin(
  settingsOf: (config: { root: string }) => Settings<BundlerOptions>,
): Plugin & { configureVitest(context: VitestContext): void } {
  let server: ViteDevServer;
  let site: Promise<Site> | undefined;
  let vitest: VitestContext | undefined;

  function openSite(): Promise<Site> {
    const owner = server;
    return (site ??= import('./site.js').then(({ Site }) => new Site(owner, settingsOf(owner.config))));
  }

  async function importOf(id: string): Promise<DocumentImport | undefined> {
    const request = parseId(id);
    const settings = settingsOf(server.config);
    return request && (await isIncluded(request.file, settings, settings.cwd)) ? request : undefined;
  }

  async function findFile(file: string, visited: Visited): Promise<PlacedFile | undefined> {
    const id = visited.idOf(file);
    if (id !== undefined && !(await site)?.has(id)) {
      const request = await importOf(id);
      if (request && fs.existsSync(request.file)) await (await openSite()).recallImport(id, request);
    }
    const found = await (await site)?.find(file, id);
    if (found) visited.add(file, found.id);
    return found?.file;
  }

  return {
    name: `${PLUGIN_NAME}:serve`,
    apply: 'serve',

    config() {
      const usesRolldown = Boolean((this as typeof this | undefined)?.meta?.rolldownVersion);
      // `?raw` and `?url` need the dev server too.
      const isOurs = async (id: string): Promise<boolean> => !parseId(id) || (await importOf(id)) !== undefined;
      return { optimizeDeps: prebundleOptions(usesRolldown, isOurs) };
    },

    configureServer(started) {
      server = started;
      site = undefined;
      const visited = new Visited(started.config);
      return () => addMiddleware(started, (file) => findFile(file, visited));
    },

    configureVitest(context) {
      vitest = context;
      keepDocumentsOutOfCache(context);
    },

    async buildStart() {
      if (server && settingsOf(server.config).documents) await (await openSite()).addNamed();
    },

    load: {
      filter: { id: DOCUMENT_ID },
      async handler(id, options) {
        const request = await importOf(id);
        if (!request || (!options?.ssr && !(await mayBrowserLoad(server, request.file)))) return null;
        const { code, errors, dependencies } = await (await openSite()).addImport(id, request);
        if (vitest || process.env.VITEST) addToGraph(this, dependencies);
        if (vitest) addToRelated(vitest, request.file, dependencies);
        const { toRollupLog } = await import('../shared/lazy.js');
        return errors.length > 0 ? this.error(toRollupLog(errors)) : { code, map: { mappings: '' } };
      },
    },

    async watchChange(file, { event }) {
      await (await site)?.update(file, event !== 'update');
    },
  };
}
