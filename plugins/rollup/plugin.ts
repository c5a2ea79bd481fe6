// The Rollup plugin, which is also Vite's when it builds.
import fs from 'node:fs';
import path from 'node:path';
import type { Plugin, PluginContext } from 'rollup';
import type { Target } from '../shared/addresses.js';
import type { BuiltDocument, Settings } from '../shared/build.js';
import type { FolderWatch } from '../shared/folder-watch.js';
import type { BundlerOptions } from '../shared/options.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { DOCUMENT_ID, isIncluded, parseId, splitId } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import { isBefore, tooOld } from '../shared/version.js';
import { emitEarly, withLastStep } from './neighbours.js';
import { fillPlaceholders, placeholderFor } from './placeholders.js';

const OLDEST_ROLLUP = '2.80';

/** What differs between Rollup and Vite. A context is the `this` of a hook. */
interface Host {
  readonly settingsOf: () => Settings<BundlerOptions>;
  /** Tells apart the builds that share the plugin. */
  readonly buildNameOf: (context: object) => string;
  /** An expression for an address, around the placeholder that `chunkAddress` later fills. */
  readonly moduleAddress: (target: Target, placeholder: string) => string;
  readonly chunkAddress: (context: object, target: Target, chunk: string, format: string) => string;
  readonly documentsToEmit: (context: object, documents: readonly BuiltDocument[]) => readonly BuiltDocument[];
}

/** `filesOf` gives what a build emits, once its modules are loaded. */
export function createPlugin(host: Host): { plugin: Plugin; filesOf: (context: object) => readonly PlacedFile[] } {
  const imported = new Map<string, BuiltDocument>();
  const named = new Map<string, BuiltDocument>();
  const emitted = new Map<string, readonly PlacedFile[]>();
  let folders: FolderWatch | undefined;

  async function watchAndReport(context: PluginContext, document: BuiltDocument): Promise<void> {
    const { FolderWatch, toRollupLog } = await import('../shared/lazy.js');
    for (const file of document.dependencies) context.addWatchFile(file);
    if (context.meta.watchMode) {
      // Rollup cannot await a file whose folder is missing too.
      const awaited = document.dependencies.filter((file) => !fs.existsSync(file)).map((file) => path.dirname(file));
      folders ??= new FolderWatch();
      for (const folder of [...document.directories, ...awaited]) context.addWatchFile(folders.add(folder));
    }
    // Of a warning, Vite shows only the message when it builds with Rolldown.
    const spellOut = 'rolldownVersion' in context.meta;
    for (const warning of document.warnings) context.warn(toRollupLog([warning], spellOut));
    if (document.errors.length > 0) context.error(toRollupLog(document.errors));
  }

  const plugin: Plugin = {
    name: PLUGIN_NAME,

    // Not `async`, since a Rollup that is too old would not wait for the error.
    options(options) {
      const version = (this as typeof this | undefined)?.meta?.rollupVersion ?? '0.x';
      if (isBefore(version, OLDEST_ROLLUP)) throw tooOld('Rollup', OLDEST_ROLLUP, version);
      const build = host.buildNameOf(this);
      return withLastStep(options.plugins, () => emitted.get(build) ?? []).then((plugins) => ({ ...options, plugins }));
    },

    async buildStart() {
      const settings = host.settingsOf();
      for (const name of Object.keys(settings.documents ?? {})) {
        const { buildNamed } = await import('../shared/lazy.js');
        const document = await buildNamed(name, settings);
        await watchAndReport(this, document);
        named.set(name, document);
      }
    },

    resolveId: {
      filter: { id: DOCUMENT_ID },
      async handler(id, importer, options) {
        const request = splitId(id);
        if (!request?.query) return null;
        const resolved = await this.resolve(request.file, importer, { ...options, skipSelf: true });
        return resolved && { ...resolved, id: resolved.id + request.query };
      },
    },

    // Unlike `transform`, this hook runs even for a module in Rollup's cache, and leaves the decoding of bytes to us.
    load: {
      filter: { id: DOCUMENT_ID },
      async handler(id) {
        const request = parseId(id);
        if (!request) return null;
        const settings = host.settingsOf();
        if (!(await isIncluded(request.file, settings, settings.cwd))) return null;
        const { buildImport } = await import('../shared/lazy.js');
        const document = await buildImport(request, settings, {
          root: (target) => host.moduleAddress(target, placeholderFor(target)),
        });
        await watchAndReport(this, document);
        imported.set(id, document);
        return { code: document.code, map: { mappings: '' } };
      },
    },

    async buildEnd(error) {
      emitted.delete(host.buildNameOf(this));
      if (error) return;
      // Modules load in no fixed order, and `imported` remembers those of earlier builds.
      const ids = [...imported.keys()].filter((id) => this.getModuleInfo(id)).sort();
      const documents = host.documentsToEmit(this, [...named.values(), ...ids.flatMap((id) => imported.get(id) ?? [])]);
      if (documents.length === 0) return;
      const { Claims } = await import('../shared/lazy.js');
      const claims = new Claims();
      const files = documents.flatMap((document) => claims.filesToEmit(document));
      emitted.set(host.buildNameOf(this), files);
      emitEarly(this, files);
    },

    renderChunk: {
      order: 'pre',
      handler(code, chunk, { format }) {
        if (imported.size === 0) return null;
        const filled = fillPlaceholders(code, (target) => host.chunkAddress(this, target, chunk.fileName, format));
        return filled === undefined ? null : { code: filled, map: null };
      },
    },

    closeWatcher() {
      folders?.close();
    },
  };
  return { plugin, filesOf: (context) => emitted.get(host.buildNameOf(context)) ?? [] };
}
