// Keeps a document's files whole among the bundle's other plugins. These take every stylesheet and script that they
// find for the app's, so ours join the bundle only after them; what they do to the other files is undone.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { InputPluginOption, OutputBundle, Plugin, PluginContext } from 'rollup';
import type { PlacedFile } from '../shared/output-paths.js';
import { PLUGIN_NAME } from '../shared/schema.js';

/** Only its name tells a plugin that lists the bundle from one that gathers it. Vite's manifest is amended instead. */
const LISTER = /^(?!(vite|native|builtin|astro):|@astro).*(manifest|precache|workbox|service-?worker)/i;

const isPage = (file: PlacedFile): boolean => /\.html?$/i.test(file.path);

/** Plugins expect a page to be a string, so one that is not in UTF-8 comes late too. */
function comesLate(file: PlacedFile): boolean {
  return isPage(file)
    ? !file.contents.equals(Buffer.from(file.contents.toString()))
    : /\.(css|[cm]?js)$/i.test(file.path);
}

function emit(context: PluginContext, file: PlacedFile): void {
  // A copy, so that a change made in place can be undone.
  const source = isPage(file) && !comesLate(file) ? file.contents.toString() : Buffer.from(file.contents);
  context.emitFile({ type: 'asset', fileName: file.path, source });
}

export function emitEarly(context: PluginContext, files: readonly PlacedFile[]): void {
  for (const file of files) if (!comesLate(file)) emit(context, file);
}

function completeBundle(context: PluginContext, bundle: OutputBundle, files: readonly PlacedFile[]): void {
  for (const file of files) {
    const asset = bundle[file.path];
    if (asset?.type !== 'asset' || comesLate(file)) emit(context, file);
    else if (!file.contents.equals(Buffer.from(asset.source))) asset.source = Buffer.from(file.contents);
  }
}

export async function writeFiles(folder: string, files: readonly PlacedFile[]): Promise<void> {
  for (const file of files) {
    await fs.mkdir(path.dirname(path.join(folder, file.path)), { recursive: true });
    await fs.writeFile(path.join(folder, file.path), file.contents);
  }
}

async function flatten(option: InputPluginOption): Promise<Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat();
  return value ? [value] : [];
}

/** The plugins of a build, followed by the step that completes its bundle, and then by those that must see the result. */
export async function withLastStep(option: InputPluginOption, filesOf: () => readonly PlacedFile[]): Promise<Plugin[]> {
  const last: Plugin[] = [
    {
      name: `${PLUGIN_NAME}:complete`,
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          completeBundle(this, bundle, filesOf());
        },
      },
      // Rolldown takes back no file that was removed.
      writeBundle: {
        order: 'pre',
        sequential: true,
        handler({ dir, file = '' }, bundle) {
          const removed = filesOf().filter((each) => !(each.path in bundle));
          return writeFiles(dir ?? path.dirname(file), removed);
        },
      },
    },
  ];
  const plugins = (await flatten(option)).map((plugin): Plugin => {
    if (!plugin.generateBundle || !LISTER.test(plugin.name)) return plugin;
    const hook =
      typeof plugin.generateBundle === 'function' ? { handler: plugin.generateBundle } : plugin.generateBundle;
    // A build in which nothing comes late keeps its order.
    const runIf = (isLate: boolean): typeof hook.handler =>
      function (...parameters) {
        if (filesOf().some(comesLate) === isLate) return hook.handler.apply(this, parameters);
      };
    last.push({ name: `${plugin.name}:late`, generateBundle: { order: 'post', handler: runIf(true) } });
    return { ...plugin, generateBundle: { ...hook, handler: runIf(false) } };
  });
  return [...plugins, ...last];
}
