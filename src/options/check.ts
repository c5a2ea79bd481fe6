// Checks the options of the engine, the adapters and extensions. This is no JSON Schema because Rspack ignores those,
// and a validator would slow every start-up.
import { printable } from '../diagnostics/printable.js';
import { didYouMean } from '../diagnostics/suggest.js';

/** What a value must be: in words, and as a test. */
export type OptionRule = readonly [expected: string, test: (value: unknown) => boolean];

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isScalar = (value: unknown): boolean =>
  isString(value) || typeof value === 'boolean' || Number.isFinite(value);
export const isArrayOf = (value: unknown, test: OptionRule[1]): boolean => Array.isArray(value) && value.every(test);
export const isRecordOf = (value: unknown, test: OptionRule[1]): boolean =>
  isRecord(value) && Object.values(value).every(test);

export const STRING: OptionRule = ['a string', isString];
export const BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];

/** The caller's mistake, as opposed to a fault of ours. Callers know it as a `TypeError`, by class and by name. */
export class OptionError extends TypeError {
  constructor(message: string) {
    super(printable(message));
  }
}

export function optionError(message: string, help?: string): OptionError {
  return new OptionError(help === undefined ? message : `${message}: ${help}`);
}

/** Throws unless `options` is an object whose fields have rules and meet them. `owner` names it in messages. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
  required: readonly string[] = [],
): void {
  if (!isRecord(options)) throw invalidOptions(owner, 'they must be an object');
  for (const name of new Set([...Object.keys(options), ...required])) {
    if (!Object.hasOwn(rules, name)) {
      const help = didYouMean(name, Object.keys(rules)) ?? `the options are ${Object.keys(rules).join(', ')}`;
      throw invalidOptions(owner, `unknown option \`${name}\`; ${help}`);
    }
    const [expected, test] = rules[name];
    const isLeftOut = options[name] === undefined && !required.includes(name);
    if (!isLeftOut && !test(options[name])) throw invalidOptions(owner, `\`${name}\` must be ${expected}`);
  }
}

export function invalidOptions(owner: string, problem: string): OptionError {
  return new OptionError(`Invalid options for ${owner}: ${problem}`);
}

export const isContents = (value: unknown): boolean => isString(value) || ArrayBuffer.isView(value);
const isInput = (value: unknown): boolean =>
  isString(value) || (isRecord(value) && isString(value.path) && isContents(value.contents));
const isArguments = (value: unknown): boolean => isArrayOf(value, isScalar);
const isConfigValue = (value: unknown): boolean =>
  value === undefined || isScalar(value) || isArguments(value) || isArrayOf(value, isArguments);
const isFilled = (value: unknown): boolean => Array.isArray(value) && value.length > 0;

export const MORE_INPUTS: OptionRule = [
  'a list of paths, globs or `{ path, contents }`',
  (value) => isArrayOf(value, isInput),
];
export const INPUTS: OptionRule = [
  `${MORE_INPUTS[0]}, with at least one`,
  (value) => isArrayOf(value, isInput) && isFilled(value),
];
export const CACHE: OptionRule = [
  "true, false, 'memory' or the path of a folder",
  (value) => typeof value === 'boolean' || (isString(value) && value !== ''),
];

/** The options that the engine and the adapters both take for a document. */
export const DOCUMENT_RULES = {
  formats: ['a list of format names, with at least one', (value) => isArrayOf(value, isString) && isFilled(value)],
  config: [
    'an object whose values are strings, numbers, booleans or lists of them',
    (value) => isRecordOf(value, isConfigValue) || isArrayOf(value, isArguments),
  ],
  define: ['an object whose values are strings or numbers', (value) => isRecordOf(value, isScalar)],
  inputCharset: STRING,
  date: [
    'a valid Date',
    (value) => Object.prototype.toString.call(value) === '[object Date]' && !Number.isNaN(Number(value)),
  ],
  root: STRING,
  strict: BOOLEAN,
  extensions: ['a list of extensions', (value) => isArrayOf(value, isRecord)],
  baseName: STRING,
} satisfies Record<string, OptionRule>;
