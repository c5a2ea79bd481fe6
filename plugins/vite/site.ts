// The documents that a dev server has met: kept up to date, and served from memory.
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import type { ViteDevServer } from 'vite';
import type { BuiltDocument, Settings } from '../shared/build.js';
import type { ImportedDocument } from '../shared/documents.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { buildImport, buildNamed, Claims, describe, fixedRoot, toRollupLog } from '../shared/lazy.js';
import type { BundlerOptions } from '../shared/options.js';
import type { DocumentImport } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';

interface Entry {
  readonly build: () => Promise<BuiltDocument>;
  readonly document: BuiltDocument;
  /** From the last build that had no errors, so that its pages can show the errors of a later one. */
  readonly files: ReadonlyMap<string, PlacedFile>;
}

export class Site {
  readonly #server: ViteDevServer;
  readonly #settings: Settings<BundlerOptions>;
  /** By module id, or by the name in `documents`. */
  readonly #entries = new Map<string, Entry>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(server: ViteDevServer, settings: Settings<BundlerOptions>) {
    this.#server = server;
    this.#settings = { ...settings, publicPath: undefined, emit: true };
  }

  async addNamed(): Promise<void> {
    for (const name of Object.keys(this.#settings.documents ?? {})) {
      this.#showErrors(await this.#refresh(name, () => buildNamed(name, this.#settings)));
    }
  }

  addImport(id: string, request: DocumentImport): Promise<ImportedDocument> {
    const { base, server } = this.#server.config;
    const root = fixedRoot((server.origin ?? '') + base);
    return this.#refresh(id, () => buildImport(request, this.#settings, { root }));
  }

  /** Rebuilds what depends on a file, then reloads the browser or shows the errors. */
  async update(changed: string, isAddedOrRemoved: boolean): Promise<void> {
    await this.#queue;
    const file = path.resolve(changed);
    const affected = [...this.#entries].filter(
      ([, { document }]) =>
        document.dependencies.includes(file) || (isAddedOrRemoved && document.directories.includes(path.dirname(file))),
    );
    let shouldReload = false;
    for (const [id, { build, document: before }] of affected) {
      const document = await this.#refresh(id, build);
      // A new file in a glob's folder need not match the glob.
      if (![before, document].some(({ dependencies }) => dependencies.includes(file))) continue;
      for (const { moduleGraph } of Object.values(this.#server.environments)) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
      if (this.#isInUse(id) && !this.#showErrors(document)) shouldReload = true;
    }
    if (!shouldReload) return;
    for (const { hot } of Object.values(this.#server.environments)) hot.send({ type: 'full-reload' });
  }

  serve(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void {
    const file = this.#pathOf(request);
    const owners = [...this.#entries].filter(([, { files }]) => files.has(file));
    // Of two documents with one path, one may just be an import that the app has since dropped.
    const inUse = owners.filter(([id]) => this.#isInUse(id));
    const entries = (inUse.length > 0 ? inUse : owners.slice(-1)).map(([, entry]) => entry);
    const found = entries[0]?.files.get(file);
    if (!found) return next();

    const { errors } = entries[0].document;
    if (errors.length > 0) return next(Object.assign(new Error(), toRollupLog(errors), { plugin: PLUGIN_NAME }));
    const claims = new Claims();
    for (const { document } of entries) claims.add(document.claim);
    const { headers } = this.#server.config.server;
    response.writeHead(200, { ...headers, 'Content-Type': found.mediaType, 'Cache-Control': 'no-cache' });
    response.end(this.#withClient(found));
  }

  /** Builds in turn, so that a slow build cannot replace the result of a later one. */
  #refresh<Document extends BuiltDocument>(id: string, build: () => Promise<Document>): Promise<Document> {
    const refreshed = this.#queue.then(async () => {
      const document = await build();
      const before = this.#entries.get(id);
      const files = document.errors.length > 0 ? before?.files : new Map(document.files.map((f) => [f.path, f]));
      this.#entries.set(id, { build, document, files: files ?? new Map() });
      const root = path.join(this.#server.config.root, path.sep);
      const inputs = [...document.dependencies, ...document.directories];
      this.#server.watcher.add(inputs.filter((input) => !path.join(input, path.sep).startsWith(root)));
      const warnings = describe(document.warnings);
      if (warnings !== '' && warnings !== describe(before?.document.warnings ?? [])) {
        this.#server.config.logger.warn(warnings);
      }
      return document;
    });
    this.#queue = refreshed.catch(() => undefined);
    return refreshed;
  }

  #showErrors({ errors }: BuiltDocument): boolean {
    if (errors.length === 0) return false;
    this.#server.config.logger.error(describe(errors));
    this.#server.ws.send({
      type: 'error',
      err: { ...toRollupLog(errors), pluginCode: undefined, plugin: PLUGIN_NAME },
    });
    return true;
  }

  #isInUse(id: string): boolean {
    const modules = Object.values(this.#server.environments).flatMap(
      (each) => each.moduleGraph.getModuleById(id) ?? [],
    );
    return modules.length === 0 || modules.some(({ importers }) => importers.size > 0);
  }

  /** The output path that a request names; empty if it names none. */
  #pathOf({ url = '', method }: IncomingMessage): string {
    const { base } = this.#server.config;
    const address = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    try {
      const isRead = method === 'GET' || method === 'HEAD';
      return isRead && address.startsWith(base) ? decodeURIComponent(address.slice(base.length)) : '';
    } catch {
      return '';
    }
  }

  /** Vite's client reloads the page and draws the overlay. The page's own bytes are kept, whatever their charset. */
  #withClient({ contents: page, mediaType }: PlacedFile): Buffer {
    const endOfHead = mediaType.includes('html') ? page.indexOf('</head>') : -1;
    if (endOfHead < 0) return page;
    const script = `<script type="module" src="${this.#server.config.base}@vite/client"></script>`;
    return Buffer.concat([page.subarray(0, endOfHead), Buffer.from(script), page.subarray(endOfHead)]);
  }
}
