// The plugin for Vite's dev server, where nothing can be emitted.
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import type { Settings } from '../shared/build.js';
import type { BundlerOptions } from '../shared/options.js';
import { DOCUMENT_ID, isIncluded, parseId } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import type { Site } from './site.js';

export function createServePlugin(settingsOf: (config: ResolvedConfig) => Settings<BundlerOptions>): Plugin {
  let server: ViteDevServer;
  let site: Site | undefined;

  async function openSite(): Promise<Site> {
    const { Site } = await import('./site.js');
    return (site ??= new Site(server, settingsOf(server.config)));
  }

  return {
    name: `${PLUGIN_NAME}:serve`,
    apply: 'serve',

    configureServer(started) {
      server = started;
      site = undefined;
      server.middlewares.use((request, response, next) => (site ? site.serve(request, response, next) : next()));
    },

    async buildStart() {
      if (server && settingsOf(server.config).documents) await (await openSite()).addNamed();
    },

    load: {
      filter: { id: DOCUMENT_ID },
      async handler(id) {
        const request = parseId(id);
        const settings = settingsOf(server.config);
        if (!request || !(await isIncluded(request.file, settings, settings.cwd))) return null;
        // Vite applies `server.fs` only to what it reads itself, and a browser can ask for any path.
        const { config } = this.environment;
        const { isFileLoadingAllowed } = await import('vite');
        if (config.consumer === 'client' && !isFileLoadingAllowed(config, request.file)) return null;
        const { code, errors } = await (await openSite()).addImport(id, request);
        const { toRollupLog } = await import('../shared/lazy.js');
        return errors.length > 0 ? this.error(toRollupLog(errors)) : { code, map: { mappings: '' } };
      },
    },

    async watchChange(file, { event }) {
      await site?.update(file, event !== 'update');
    },
  };
}
