// The documents that a dev server has met: kept up to date, in memory.
import path from 'node:path';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import { hasPath, isWithin } from '../../src/disk/paths.js';
import type { BuiltDocument, Deferred, Findings, Settings } from '../shared/build.js';
import type { ImportedDocument } from '../shared/documents.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { buildImport, buildNamed, Claims, describe, fixedRoot, toRollupLog } from '../shared/lazy.js';
import type { BundlerOptions } from '../shared/options.js';
import type { DocumentImport } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import { devEnvironmentsOf, modulesOf } from './environment.js';

interface Entry {
  readonly build: () => Promise<BuiltDocument>;
  readonly document: BuiltDocument;
  /** From the last build that had no errors, so that its pages can show the errors of a later one. */
  readonly files: ReadonlyMap<string, PlacedFile>;
  /** From that build too. */
  readonly deferred: readonly Deferred[];
  /** The warnings that have been logged since the last build. */
  readonly logged: Set<string>;
}

export class Site {
  readonly #server: ViteDevServer;
  readonly #settings: Settings<BundlerOptions>;
  /** By module id, or by the name in `documents`. */
  readonly #entries = new Map<string, Entry>();
  /** Those that have had a file served, and so may have a page open. */
  readonly #opened = new Set<string>();
  /** Those that an earlier server met, and this one has not yet. */
  readonly #recalled = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(server: ViteDevServer, settings: Settings<BundlerOptions>) {
    this.#server = server;
    this.#settings = { ...settings, publicPath: undefined, emit: true, defers: true };
  }

  async addNamed(): Promise<void> {
    for (const name of Object.keys(this.#settings.documents ?? {})) {
      this.#showErrors(await this.#refresh(name, () => buildNamed(name, this.#settings)));
    }
  }

  has(id: string): boolean {
    return this.#entries.has(id);
  }

  addImport(id: string, request: DocumentImport): Promise<ImportedDocument> {
    this.#recalled.delete(id);
    const root = fixedRoot(rootOf(this.#server.config));
    return this.#refresh(id, () => buildImport(request, this.#settings, { root }));
  }

  async recallImport(id: string, request: DocumentImport): Promise<void> {
    const added = this.addImport(id, request);
    this.#recalled.add(id);
    await added;
  }

  /** Rebuilds what depends on a file, then reloads the browser or shows the errors. */
  async update(changed: string, isAddedOrRemoved: boolean): Promise<void> {
    await this.#queue;
    const file = path.resolve(changed);
    const affected = [...this.#entries].filter(
      ([, { document }]) =>
        hasPath(document.dependencies, file) || (isAddedOrRemoved && hasPath(document.directories, path.dirname(file))),
    );
    let shouldReload = false;
    for (const [id, { build, document: before }] of affected) {
      const document = await this.#refresh(id, build);
      // A new file in a glob's folder need not match the glob.
      if (![before, document].some(({ dependencies }) => hasPath(dependencies, file))) continue;
      for (const { moduleGraph } of devEnvironmentsOf(this.#server)) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
      if ((this.#isInUse(id) || this.#opened.has(id)) && !this.#showErrors(document)) shouldReload = true;
    }
    if (!shouldReload) return;
    for (const { hot } of devEnvironmentsOf(this.#server)) hot.send({ type: 'full-reload' });
  }

  /** The file at an output path, and whose it is. Throws the errors of its document. */
  async find(path: string, formerOwner?: string): Promise<{ id: string; file: PlacedFile } | undefined> {
    await this.#queue;
    const owners = [...this.#entries].filter(
      // A document that has never built has no files, but its pages may still be open.
      ([id, { files, deferred }]) =>
        files.has(path) || deferred.some((format) => format.mayHave(path)) || (id === formerOwner && files.size === 0),
    );
    // Of two documents with one path, one may just be an import that the app has since dropped.
    const inUse = owners.filter(([id]) => this.#isInUse(id));
    const entries = inUse.length > 0 ? inUse : owners.slice(-1);
    if (entries.length === 0) return undefined;

    const [[id, owner]] = entries;
    this.#opened.add(id);
    throwErrors(owner.document);
    const claims = new Claims();
    for (const [, entry] of entries) claims.add(entry.document.claim);
    const file = owner.files.get(path) ?? (await this.#render(path, owner));
    return file && { id, file };
  }

  /** It compiles for each request, so the file is never stale. The cache makes that cheap. */
  async #render(path: string, { deferred, logged }: Entry): Promise<PlacedFile | undefined> {
    const rendered = await deferred.find((format) => format.mayHave(path))?.render();
    if (!rendered) return undefined;
    throwErrors(rendered);
    const warnings = rendered.warnings.filter((warning) => !logged.has(describe([warning])));
    for (const warning of warnings) logged.add(describe([warning]));
    if (warnings.length > 0) this.#server.config.logger.warn(describe(warnings));
    return rendered.files.find((file) => file.path === path);
  }

  /** Builds in turn, so that a slow build cannot replace the result of a later one. */
  #refresh<Document extends BuiltDocument>(id: string, build: () => Promise<Document>): Promise<Document> {
    const refreshed = this.#queue.then(async () => {
      const document = await build();
      const before = this.#entries.get(id);
      const files = document.errors.length > 0 ? before?.files : new Map(document.files.map((f) => [f.path, f]));
      const deferred = (document.errors.length > 0 ? before : document)?.deferred ?? [];
      const logged = new Set(document.warnings.map((warning) => describe([warning])));
      this.#entries.set(id, { build, document, files: files ?? new Map(), deferred, logged });
      const inputs = [...document.dependencies, ...document.directories];
      this.#server.watcher.add(inputs.filter((input) => !isWithin(this.#server.config.root, input)));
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
    const modules = modulesOf(this.#server, id);
    return modules.length === 0 ? !this.#recalled.has(id) : modules.some(({ importers }) => importers.size > 0);
  }
}

function throwErrors({ errors }: Findings): void {
  if (errors.length > 0) throw Object.assign(new Error(), toRollupLog(errors), { plugin: PLUGIN_NAME });
}

/** The address of the output folder. Astro keeps its base from Vite's dev server, and declares it only to the app. */
function rootOf({ base, define, server }: ResolvedConfig): string {
  const declared = /^"(\/[^"]*)"$/.exec(String(define?.['import.meta.env.BASE_URL']))?.[1];
  return (server.origin ?? '') + (base === '/' ? (declared ?? base) : base);
}
