// The plugin for Vite's dev server, where nothing can be emitted.
import fs from 'node:fs';
import path from 'node:path';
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

interface VitestPlugin {
  configureVitest(context: { vitest: { config: { related?: string[] } } }): void;
}

export function createServePlugin(
  settingsOf: (config: { root: string }) => Settings<BundlerOptions>,
): Plugin & VitestPlugin {
  let server: ViteDevServer;
  let site: Promise<Site> | undefined;
  let vitestConfig: { related?: string[] } | undefined;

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

    configureVitest({ vitest }) {
      vitestConfig = vitest.config;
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
        if (vitestConfig || process.env.VITEST) {
          // Vitest looks in the module graph for the tests to run again. Before version 5, `related` follows only imports.
          for (const file of dependencies) if (fs.existsSync(file)) this.addWatchFile(file);
          const related = vitestConfig?.related;
          if (related?.some((file) => dependencies.includes(path.resolve(file)))) related.push(request.file);
        }
        const { toRollupLog } = await import('../shared/lazy.js');
        return errors.length > 0 ? this.error(toRollupLog(errors)) : { code, map: { mappings: '' } };
      },
    },

    async watchChange(file, { event }) {
      await (await site)?.update(file, event !== 'update');
    },
  };
}
