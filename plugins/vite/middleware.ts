// Serves documents from where Vite serves `public/`: after its checks and proxies, and with the base taken off.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ViteDevServer } from 'vite';
import type { PlacedFile } from '../shared/output-paths.js';

/** Frameworks remove some of these, and `publicDir: false` the first. */
const SERVES_FILES = /^vite(ServePublic|Transform|MemoryFiles|ServeStatic)Middleware$/;

export function addMiddleware(server: ViteDevServer, find: (path: string) => Promise<PlacedFile | undefined>): void {
  function halibutMiddleware(
    request: IncomingMessage,
    response: ServerResponse,
    next: (error?: unknown) => void,
  ): void {
    find(pathOf(request))
      .then((file) => {
        if (!file) return next();
        const { base, server: options } = server.config;
        response.writeHead(200, { ...options.headers, 'Content-Type': file.mediaType, 'Cache-Control': 'no-cache' });
        response.end(withClient(file, base));
      })
      .catch(next);
  }
  const { stack } = server.middlewares;
  const index = stack.findIndex(({ handle }) => SERVES_FILES.test((handle as { name: string }).name));
  stack.splice(index < 0 ? stack.length : index, 0, { route: '', handle: halibutMiddleware });
}

/** The output path that a request names; empty if it names none. */
function pathOf({ url = '', method }: IncomingMessage): string {
  const address = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
  try {
    return method === 'GET' || method === 'HEAD' ? decodeURIComponent(address.slice(1)) : '';
  } catch {
    return '';
  }
}

/** Vite's client reloads the page and draws the overlay. The page's own bytes are kept, whatever their charset. */
function withClient({ contents: page, mediaType }: PlacedFile, base: string): Buffer {
  const endOfHead = mediaType.includes('html') ? page.indexOf('</head>') : -1;
  if (endOfHead < 0) return page;
  const script = `<script type="module" src="${base}@vite/client"></script>`;
  return Buffer.concat([page.subarray(0, endOfHead), Buffer.from(script), page.subarray(endOfHead)]);
}
