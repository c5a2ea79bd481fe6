// The Rollup plugin, which is also Vite's when it builds.
import fs from 'node:fs';
import path from 'node:path';
import type { Plugin, PluginContext } from 'rollup';
import type { BuiltDocument, Settings } from '../shared/build.js';
import type { FolderWatch } from '../shared/folder-watch.js';
import type { BundlerOptions } from '../shared/options.js';
import { DOCUMENT_ID, isIncluded, parseId } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';

/**
 * Stands for the way from a chunk up to the output folder, until the chunk has a name. Rollup's own file URLs would not
 * do: they need an emitted file, which `emit: false` has not, and leave `#` and `%` unescaped.
 */
const WAY_UP = '__HALIBUT_JS_WAY_FROM_CHUNK_TO_OUTPUT_FOLDER_7f3c91e0__';

export function createPlugin(settingsOf: (context: PluginContext) => Settings<BundlerOptions>): Plugin {
  const imported = new Map<string, BuiltDocument>();
  const named = new Map<string, BuiltDocument>();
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

  return {
    name: PLUGIN_NAME,

    async buildStart() {
      const settings = settingsOf(this);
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
        const request = parseId(id);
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
        const settings = settingsOf(this);
        if (!(await isIncluded(request.file, settings, settings.cwd))) return null;
        const { buildImport } = await import('../shared/lazy.js');
        const document = await buildImport(request, settings, { root: `new URL(${WAY_UP}, import.meta.url).href` });
        await watchAndReport(this, document);
        imported.set(id, document);
        return { code: document.code, map: { mappings: '' } };
      },
    },

    async buildEnd(error) {
      // Modules load in no fixed order, and `imported` remembers those of earlier builds.
      const ids = [...imported.keys()].filter((id) => this.getModuleInfo(id)).sort();
      const documents = [...named.values(), ...ids.flatMap((id) => imported.get(id) ?? [])];
      if (error || documents.length === 0) return;
      const { Claims } = await import('../shared/lazy.js');
      const claims = new Claims();
      for (const file of documents.flatMap((document) => claims.filesToEmit(document))) {
        this.emitFile({ type: 'asset', fileName: file.path, source: file.contents });
      }
    },

    renderChunk: {
      order: 'pre',
      handler(code, chunk) {
        if (imported.size === 0 || !code.includes(WAY_UP)) return null;
        const wayUp = `${path.posix.relative(path.posix.dirname(chunk.fileName), '.') || '.'}/`;
        // Padding keeps every column in place, so the source map still holds.
        return { code: code.replaceAll(WAY_UP, JSON.stringify(wayUp).padEnd(WAY_UP.length)), map: null };
      },
    },

    closeWatcher() {
      folders?.close();
    },
  };
}
