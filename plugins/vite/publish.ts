// Gets the files of each build to the public, by way of the framework if it is a server build.
import path from 'node:path';
import type { Plugin, Rollup } from 'vite';
import { writeFiles } from '../rollup/neighbours.js';
import type { BuiltDocument } from '../shared/build.js';
import type { PlacedFile } from '../shared/output-paths.js';
import { PLUGIN_NAME } from '../shared/schema.js';
import type { BuildConfig } from './environment.js';

/**
 * These build the server first, and publish only its folder of hashed assets, where pages cannot go. They may skip the
 * client's build, or load the config anew for it.
 */
const SERVER_FIRST = /^(vite-plugin-sveltekit|astro:)/;

/** The imports of server builds, by project, until the client's build takes them. */
const handedOver = new Map<string, Map<string, readonly BuiltDocument[]>>();

const isServerFirst = ({ plugins }: BuildConfig): boolean => plugins.some(({ name }) => SERVER_FIRST.test(name));

export function documentsToEmit(config: BuildConfig, documents: readonly BuiltDocument[]): readonly BuiltDocument[] {
  if (!config.emitsAssets) return [];
  if (!isServerFirst(config)) return documents;
  const servers = handedOver.get(config.root) ?? new Map<string, readonly BuiltDocument[]>();
  if (config.isServer) {
    const imports = documents.filter(({ claim }) => claim.imported !== undefined);
    handedOver.set(config.root, servers.set(config.name, imports));
    return documents;
  }
  handedOver.delete(config.root);
  return [...[...servers.values()].flat(), ...documents];
}

export function createPublishPlugin(
  configOf: (context: object) => BuildConfig,
  filesOf: (context: object) => readonly PlacedFile[],
): Plugin {
  return {
    name: `${PLUGIN_NAME}:publish`,
    apply: 'build',

    // Frameworks publish a server chunk's assets. A client chunk's they preload, which would adopt our stylesheet.
    renderChunk(_, chunk) {
      if (!chunk.isEntry || !configOf(this).isServer) return;
      for (const file of filesOf(this)) chunk.viteMetadata?.importedAssets.add(file.path);
    },

    generateBundle: {
      order: 'post',
      async handler(_, bundle, isWrite) {
        const config = configOf(this);
        const outDir = path.resolve(config.root, config.build.outDir);
        if (!config.isServer) listInManifest(config, bundle, filesOf(this));
        else if (isWrite && isServerFirst(config) && path.basename(outDir) === 'server') {
          await writeFiles(path.join(outDir, '../client'), filesOf(this));
        }
      },
    },
  };
}

function listInManifest({ build }: BuildConfig, bundle: Rollup.OutputBundle, files: readonly PlacedFile[]): void {
  const asset = bundle[typeof build.manifest === 'string' ? build.manifest : '.vite/manifest.json'];
  if (asset?.type !== 'asset' || files.length === 0) return;
  const own = Object.fromEntries(files.map((file) => [file.path, { file: file.path }]));
  asset.source = JSON.stringify({ ...own, ...JSON.parse(Buffer.from(asset.source).toString()) }, undefined, 2);
}
