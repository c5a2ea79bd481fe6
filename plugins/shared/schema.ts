// Checks options when a plugin is made, so that a mistake shows before any document is met.
import { BOOLEAN, CACHE, checkOptions, DOCUMENT_RULES, INPUTS, isRecordOf } from '../../src/options/check.js';
import { isRecord, isString, MORE_INPUTS, STRING, type OptionRule } from '../../src/options/check.js';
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

export type Schema<Options> = Readonly<Record<keyof Options, OptionRule>>;

function isOutDir(value: unknown): boolean {
  const leadsOutside = /^[\\/]|^[a-z]:|(^|[\\/])\.\.([\\/]|$)/i;
  const unknownPlaceholder = /\[(?!(name|dir|format|hash)\])[^\]]*\]/;
  return isString(value) && !leadsOutside.test(value) && !unknownPlaceholder.test(value);
}

const PATTERN: OptionRule = [
  'a glob, a regular expression or a list of them',
  (value) => [value].flat().every((pattern) => isString(pattern) || pattern instanceof RegExp),
];

const DOCUMENT_SCHEMA: Schema<DocumentOptions> = {
  ...DOCUMENT_RULES,
  outDir: ['a path within the output folder, with no placeholders but [name], [dir], [format] and [hash]', isOutDir],
  before: MORE_INPUTS,
  after: MORE_INPUTS,
};
const NAMED_DOCUMENT_SCHEMA: Schema<NamedDocument> = { ...DOCUMENT_SCHEMA, inputs: INPUTS };

export const ADAPTER_SCHEMA: Schema<AdapterOptions> = {
  ...DOCUMENT_SCHEMA,
  cwd: STRING,
  cache: CACHE,
  emit: BOOLEAN,
};
export const IMPORT_SCHEMA: Schema<ImportOptions> = { publicPath: STRING, dts: BOOLEAN };
export const FILTER_SCHEMA: Schema<FilterOptions> = { include: PATTERN, exclude: PATTERN };
export const NAMED_DOCUMENTS_SCHEMA: Schema<NamedDocumentOptions> = {
  documents: [
    'an object such as { manual: { inputs: [...] } }',
    (value) => isRecordOf(value, (document) => isRecord(document) && 'inputs' in document),
  ],
};
export const BUNDLER_SCHEMA: Schema<BundlerOptions> = {
  ...ADAPTER_SCHEMA,
  ...IMPORT_SCHEMA,
  ...FILTER_SCHEMA,
  ...NAMED_DOCUMENTS_SCHEMA,
};

/** Throws a `TypeError` that names the first wrong option. */
export function checkAdapterOptions(options: unknown, schema: Readonly<Record<string, OptionRule>>): void {
  checkOptions(PLUGIN_NAME, options, schema);
  for (const [name, document] of Object.entries((options as NamedDocumentOptions).documents ?? {})) {
    checkOptions(`\`documents.${name}\` of ${PLUGIN_NAME}`, document, NAMED_DOCUMENT_SCHEMA);
  }
}
