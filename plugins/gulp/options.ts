import { invalidOptions, isArrayOf, isString } from '../../src/options/check.js';
import type { AdapterOptions, FilterOptions } from '../shared/options.js';
import { ADAPTER_SCHEMA, checkAdapterOptions, FILTER_SCHEMA, PLUGIN_NAME, type Schema } from '../shared/schema.js';

export interface Options extends AdapterOptions, FilterOptions {
  /** Joins all the files into one document of this name. Without it, each file is a document. */
  readonly combine?: string;
  /** With `combine`, the order of the files: names and globs, relative to each file's `base`. */
  readonly order?: readonly string[];
}

const SCHEMA: Schema<Options> = {
  ...ADAPTER_SCHEMA,
  ...FILTER_SCHEMA,
  combine: ["the document's name", (value) => isString(value) && value !== ''],
  order: ['a list of names and globs', (value) => isArrayOf(value, isString)],
};

export function checkGulpOptions(options: Options): void {
  checkAdapterOptions(options, SCHEMA);
  if (options.order && !options.combine) throw invalidOptions(PLUGIN_NAME, '`order` needs `combine`');
}
