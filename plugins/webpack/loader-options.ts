import querystring from 'node:querystring';
import type { LoaderContext } from 'webpack';
import { checkExtensionsAreNamed, PORTABLE_SCHEMA, type PortableOptions } from '../shared/portable.js';
import { checkAdapterOptions, type Schema } from '../shared/schema.js';

export interface PublicDirOptions {
  /**
   * A static folder to write the files into, from webpack's `context`, for a host that cannot emit assets. URLs then
   * start with `publicPath`, by default `/`.
   */
  readonly publicDir?: string;
}

export interface LoaderOptions extends PortableOptions, PublicDirOptions {}

export const LOADER_SCHEMA: Schema<LoaderOptions> = {
  ...PORTABLE_SCHEMA,
  publicDir: ['the path of a folder', (value) => typeof value === 'string' && value !== ''],
};

export function optionsOf(loader: LoaderContext<LoaderOptions>): LoaderOptions {
  const options = loader.getOptions ? loader.getOptions() : fromQuery(loader.query);
  checkAdapterOptions(options, LOADER_SCHEMA);
  if ('thread-loader' in loader) checkExtensionsAreNamed(options, 'thread-loader');
  return options;
}

/** webpack 4 leaves this to the loader. */
function fromQuery(query: string | LoaderOptions): LoaderOptions {
  if (typeof query !== 'string') return query;
  return query.startsWith('?{') ? JSON.parse(query.slice(1)) : querystring.parse(query.slice(1));
}
