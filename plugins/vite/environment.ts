// Vite 6 and later have environments, each with a config and a module graph. Vite 5 has one of each.
import type { Environment, EnvironmentModuleNode, ResolvedConfig, ViteDevServer } from 'vite';

export interface BuildConfig extends Pick<ResolvedConfig, 'root' | 'base' | 'plugins' | 'experimental'> {
  readonly name: string;
  readonly build: ResolvedConfig['build'];
  readonly isServer: boolean;
  readonly emitsAssets: boolean;
}

export function buildConfigOf(context: object, shared: ResolvedConfig): BuildConfig {
  const { environment } = context as { environment?: Environment };
  const { root, base, plugins, experimental, build } = environment?.config ?? shared;
  const isServer = environment ? environment.config.consumer === 'server' : Boolean(build.ssr);
  const emitsAssets = environment ? build.emitAssets : !isServer || shared.build.ssrEmitAssets;
  return {
    name: environment?.name ?? '',
    root,
    base,
    plugins,
    experimental,
    build,
    isServer,
    emitsAssets,
  } as BuildConfig;
}

type DevEnvironment = Pick<ViteDevServer['environments'][string], 'moduleGraph' | 'hot'>;

export function devEnvironmentsOf(server: ViteDevServer): DevEnvironment[] {
  if (server.environments) return Object.values(server.environments);
  return [{ moduleGraph: server.moduleGraph, hot: server.hot ?? server.ws } as unknown as DevEnvironment];
}

export function modulesOf(server: ViteDevServer, id: string): EnvironmentModuleNode[] {
  return devEnvironmentsOf(server).flatMap(({ moduleGraph }) => moduleGraph.getModuleById(id) ?? []);
}
