// Checks options when a plugin is made, so that a mistake shows before any document is met. The engine checks the
// details of its own. This is no JSON Schema because Rspack ignores those, and a validator would slow every start-up.
import { didYouMean } from '../../src/diagnostics/suggest.js';
import type {
  AdapterOptions,
  BundlerOptions,
  DocumentOptions,
  FilterOptions,
  ImportOptions,
  NamedDocument,
  NamedDocumentOptions,
} from './options.js';

export const PLUGIN_NAME = 'halibut-js';

/** What an option must be, in words and as a test. */
type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export type Schema<Options> = Readonly<Record<keyof Options, Rule>>;

export const isString = (value: unknown): value is string => typeof value === 'string';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isRecord = (value: unknown): value is object => isObject(value) && !Array.isArray(value);

export function listOf(test: (item: unknown) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && value.every(test);
}

function isOutDir(value: unknown): boolean {
  const leadsOutside = /^[\\/]|^[a-z]:|(^|[\\/])\.\.([\\/]|$)/i;
  const unknownPlaceholder = /\[(?!(name|dir|format|hash)\])[^\]]*\]/;
  return isString(value) && !leadsOutside.test(value) && !unknownPlaceholder.test(value);
}

const STRING: Rule = ['a string', isString];
const BOOLEAN: Rule = ['true or false', isBoolean];
const INPUTS: Rule = [
  'a list of paths, globs or { path, contents }',
  listOf((input) => isString(input) || (isRecord(input) && 'path' in input && isString(input.path))),
];
const PATTERN: Rule = [
  'a glob, a regular expression or a list of them',
  (value) => [value].flat().every((pattern) => isString(pattern) || pattern instanceof RegExp),
];

const DOCUMENT_SCHEMA: Schema<DocumentOptions> = {
  formats: ['a list of format names', listOf(isString)],
  config: ['an object or a list of settings', isObject],
  define: ['an object', isRecord],
  inputCharset: STRING,
  date: ['a Date', (value) => value instanceof Date],
  root: STRING,
  strict: BOOLEAN,
  extensions: ['a list of extensions', listOf(isRecord)],
  baseName: STRING,
  outDir: ['a path within the output folder, with no placeholders but [name], [dir], [format] and [hash]', isOutDir],
  before: INPUTS,
  after: INPUTS,
};
const NAMED_DOCUMENT_SCHEMA: Schema<NamedDocument> = { ...DOCUMENT_SCHEMA, inputs: INPUTS };

export const ADAPTER_SCHEMA: Schema<AdapterOptions> = {
  ...DOCUMENT_SCHEMA,
  cwd: STRING,
  cache: ["true, false, 'memory' or the path of a folder", (value) => isBoolean(value) || isString(value)],
  emit: BOOLEAN,
};
export const IMPORT_SCHEMA: Schema<ImportOptions> = { publicPath: STRING, dts: BOOLEAN };
export const FILTER_SCHEMA: Schema<FilterOptions> = { include: PATTERN, exclude: PATTERN };
export const NAMED_DOCUMENTS_SCHEMA: Schema<NamedDocumentOptions> = {
  documents: [
    'an object such as { manual: { inputs: [...] } }',
    (value) => isRecord(value) && Object.values(value).every((document) => isRecord(document) && 'inputs' in document),
  ],
};
export const BUNDLER_SCHEMA: Schema<BundlerOptions> = {
  ...ADAPTER_SCHEMA,
  ...IMPORT_SCHEMA,
  ...FILTER_SCHEMA,
  ...NAMED_DOCUMENTS_SCHEMA,
};

/** Throws a `TypeError` that names the first wrong option. */
export function checkOptions(options: unknown, schema: Readonly<Record<string, Rule>>, prefix = ''): void {
  if (!isRecord(options)) throw invalidOptions('they must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(schema, name)) {
      const help = didYouMean(name, Object.keys(schema)) ?? `the options are ${Object.keys(schema).join(', ')}`;
      throw invalidOptions(`unknown option \`${prefix}${name}\`; ${help}`);
    }
    const [expected, test] = schema[name];
    if (value !== undefined && !test(value)) throw invalidOptions(`\`${prefix}${name}\` must be ${expected}`);
  }
  for (const [name, document] of Object.entries((options as NamedDocumentOptions).documents ?? {})) {
    checkOptions(document, NAMED_DOCUMENT_SCHEMA, `documents.${name}.`);
  }
}

export function invalidOptions(problem: string): TypeError {
  return new TypeError(`Invalid options for ${PLUGIN_NAME}: ${problem}`);
}
