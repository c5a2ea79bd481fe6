// Options for tools that send them to another process as JSON, which has neither dates nor functions.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Extension } from '../../src/index.js';
import type { Settings } from './build.js';
import type { AdapterOptions, ImportOptions } from './options.js';
import { ADAPTER_SCHEMA, IMPORT_SCHEMA, PLUGIN_NAME, type Schema } from './schema.js';

export interface PortableOptions extends Omit<AdapterOptions, 'date' | 'extensions'>, ImportOptions {
  /** What `\date` shows: a date, or one in ISO 8601. */
  readonly date?: Date | string;
  /** Each is an extension, or the path or package whose default export is one. */
  readonly extensions?: readonly (Extension | string)[];
}

const toDate = <Value>(value: Value | string): Value | Date => (typeof value === 'string' ? new Date(value) : value);
const isName = (value: unknown): value is string => typeof value === 'string';

export const PORTABLE_SCHEMA: Schema<PortableOptions> = {
  ...ADAPTER_SCHEMA,
  ...IMPORT_SCHEMA,
  date: [ADAPTER_SCHEMA.date[0], (value) => ADAPTER_SCHEMA.date[1](toDate(value))],
  extensions: [
    ADAPTER_SCHEMA.extensions[0],
    (value) => Array.isArray(value) && ADAPTER_SCHEMA.extensions[1](value.filter((each) => !isName(each))),
  ],
};

/** An extension would arrive without its functions, and a lost transform would go unnoticed. */
export function checkExtensionsAreNamed({ extensions = [] }: PortableOptions, tool: string): void {
  if (extensions.every(isName)) return;
  throw new TypeError(
    `${tool} cannot pass an extension to ${PLUGIN_NAME}, since it sends options as JSON\n` +
      "help: name the extension's module instead, as in `extensions: ['./acme.mjs']`",
  );
}

async function loadExtension(name: string, cwd: string): Promise<Extension> {
  try {
    const file = createRequire(path.join(cwd, 'package.json')).resolve(name);
    const { default: exported } = await import(pathToFileURL(file).href);
    // CommonJS compiled from an ES module keeps its default export one level down.
    return exported?.default ?? exported;
  } catch (error) {
    throw new Error(`cannot load the extension \`${name}\`: ${(error as Error).message.split('\n')[0]}`, {
      cause: error,
    });
  }
}

/** The engine's own form of the options. `folder` is the tool's project folder. */
export async function settingsFrom<Options extends PortableOptions>(
  options: Options,
  folder: string,
): Promise<Omit<Options, 'date' | 'extensions'> & Settings<Pick<AdapterOptions, 'date' | 'extensions'>>> {
  const cwd = path.resolve(folder, options.cwd ?? '');
  const extensions = options.extensions?.map((each) => (isName(each) ? loadExtension(each, cwd) : each));
  return { ...options, cwd, date: toDate(options.date), extensions: extensions && (await Promise.all(extensions)) };
}
