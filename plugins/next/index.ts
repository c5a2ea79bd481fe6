import { createRequire } from 'node:module';
import { checkExtensionsAreNamed } from '../shared/portable.js';
import { checkAdapterOptions } from '../shared/schema.js';
import { LOADER_SCHEMA, type LoaderOptions } from '../webpack/loader-options.js';

export type Options = LoaderOptions;

interface WebpackConfig {
  module: { rules: unknown[] };
}

/** The parts of Next's configuration that matter here. */
interface NextConfig {
  basePath?: string;
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

/** Lets a Next.js app import `.but` files, whose documents go into `public`. The configuration may be a function. */
export default function halibut(options: Options = {}): <Config extends object>(nextConfig?: Config) => Config {
  checkAdapterOptions(options, LOADER_SCHEMA);
  if (process.env.TURBOPACK) checkExtensionsAreNamed(options, 'Turbopack');
  function wrap(config: object = {}): object {
    if (typeof config === 'function') return (...args: unknown[]) => wrap(config(...args));
    return config instanceof Promise ? config.then(wrap) : withLoader(config, options);
  }
  return wrap as ReturnType<typeof halibut>;
}

function withLoader(config: NextConfig, { extensions, ...options }: Options): NextConfig {
  // Next reads its configuration anew in each worker. They inherit this, and so agree on the date and on the run.
  const started = (process.env.HALIBUT_JS_STARTED ??= new Date().toISOString());
  const defaults = {
    publicDir: options.publicDir ?? 'public',
    publicPath: options.publicPath ?? `${config.basePath ?? ''}/`,
    date: options.date ?? (process.env.SOURCE_DATE_EPOCH ? undefined : started),
  };
  // Turbopack refuses what JSON would change, such as a date or `undefined`.
  const plain = JSON.parse(JSON.stringify({ ...options, ...defaults })) as Options;
  const use = {
    loader: createRequire(import.meta.url).resolve('halibut-js/loader'),
    options: extensions ? { ...plain, extensions } : plain,
  };
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { ...config.turbopack?.rules, '*.but': { loaders: [use], as: '*.js' } } },
    webpack(webpackConfig, context) {
      webpackConfig.module.rules.push({ test: /\.but$/i, ...use });
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig;
    },
  };
}
