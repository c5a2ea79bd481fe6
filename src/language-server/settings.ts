// What the client tells the server at the start. Nothing here is read from a file of the workspace.
import type { CompileOptions } from '../compiler/api.js';
import type { Extension } from '../compiler/extensions/extension.js';
import { toRequest } from '../compiler/request.js';
import { checkOptions, DOCUMENT_RULES, INPUTS, isArrayOf, isRecord, isRecordOf, isString } from '../options/check.js';
import type { OptionRule } from '../options/check.js';

type SharedOptions = Pick<CompileOptions, 'define' | 'inputCharset' | 'root'>;

interface InitialisationOptions extends SharedOptions {
  readonly documents?: Readonly<Record<string, SharedOptions & Pick<CompileOptions, 'inputs'>>>;
  readonly extensions?: readonly string[];
}

export interface Settings {
  /** Those of the workspace, with links followed. */
  readonly folders: readonly string[];
  /** For the documents that the server finds. */
  readonly shared: Omit<CompileOptions, 'inputs'>;
  readonly documents: readonly CompileOptions[];
}

/** @param folder What a relative path or a package's name is looked for from. */
export type LoadExtension = (specifier: string, folder: string) => Promise<Extension>;

const { define, inputCharset, root } = DOCUMENT_RULES;
const RULES: Record<keyof InitialisationOptions, OptionRule> = {
  ...{ define, inputCharset, root },
  documents: ['an object whose values are `{ inputs }`', (value) => isRecordOf(value, isRecord)],
  extensions: ['a list of the paths or names of modules', (value) => isArrayOf(value, isString)],
};

/** Throws if the options are wrong. Their paths start from the first folder. */
export async function settingsOf(
  given: unknown,
  folders: readonly string[],
  load: LoadExtension,
  fromCommand: readonly string[],
): Promise<Settings> {
  const options = withoutEmptyLists(given ?? {});
  checkOptions('the language server', options, RULES);
  const { documents = {}, extensions: specifiers = [], ...rest } = options as InitialisationOptions;
  const cwd = folders[0] ?? process.cwd();
  const extensions = await Promise.all([
    ...fromCommand.map((specifier) => load(specifier, process.cwd())),
    ...specifiers.map((specifier) => load(specifier, cwd)),
  ]);
  const shared = { ...rest, extensions };
  const named = Object.entries(documents).map(([name, listed]): CompileOptions => {
    const own = withoutEmptyLists(listed) as typeof listed;
    checkOptions(`documents.${name}`, own, { inputs: INPUTS, define, inputCharset, root }, ['inputs']);
    return { ...shared, ...own, define: { ...shared.define, ...own.define }, cwd };
  });
  for (const each of [{ ...shared, inputs: [cwd] }, ...named]) toRequest(each);
  return { folders, shared, documents: named };
}

/** Lua has one kind of table, so Neovim sends an empty object as an empty list. */
function withoutEmptyLists(options: unknown): unknown {
  const isEmpty = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);
  if (!isRecord(options)) return isEmpty(options) ? {} : options;
  return Object.fromEntries(Object.entries(options).filter(([, value]) => !isEmpty(value)));
}
