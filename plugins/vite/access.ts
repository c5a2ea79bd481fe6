// Vite applies `server.fs` only to what it reads itself, and a browser can ask for any path.
import { pathToFileURL } from 'node:url';
import type * as Vite from 'vite';

/** The Vite that is running, found by its browser client. A package manager may give us another by name, or none. */
function importVite({ resolve }: Vite.ResolvedConfig): Promise<typeof Vite> {
  const client = resolve.alias
    .map(({ replacement }) => replacement)
    .find((file) => /\/client\/client\.mjs$/.test(file));
  const file = client?.replace(/^\/@fs(\/(?=[a-z]:))?/i, '');
  return import(file ? new URL('../node/index.js', pathToFileURL(file)).href : 'vite');
}

export async function mayBrowserLoad(server: Vite.ViteDevServer, file: string): Promise<boolean> {
  const vite = await importVite(server.config);
  return server.environments
    ? vite.isFileLoadingAllowed(server.environments.client.config, file)
    : vite.isFileServingAllowed(file, server);
}
