import { didYouMean } from '../diagnostics/suggest.js';

/** What a value must be: in words, and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isScalar = (value: unknown): boolean =>
  isString(value) || typeof value === 'boolean' || Number.isFinite(value);
export const isArrayOf = (value: unknown, test: Rule[1]): boolean => Array.isArray(value) && value.every(test);
export const isRecordOf = (value: unknown, test: Rule[1]): boolean =>
  isRecord(value) && Object.values(value).every(test);

export const STRING: Rule = ['a string', isString];
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];

export function optionError(message: string, help?: string): TypeError {
  return new TypeError(help === undefined ? message : `${message}: ${help}`);
}

/** Throws unless `options` is an object whose fields have rules and meet them. `owner` names it in messages. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Record<string, Rule>,
  required: readonly string[] = [],
): void {
  if (!isRecord(options)) throw optionError(`${owner} must be an object`);
  for (const name of new Set([...Object.keys(options), ...required])) {
    if (!Object.hasOwn(rules, name))
      throw optionError(`${owner} cannot have \`${name}\``, didYouMean(name, Object.keys(rules)));
    const [expected, test] = rules[name];
    const isLeftOut = options[name] === undefined && !required.includes(name);
    if (!isLeftOut && !test(options[name])) throw optionError(`\`${name}\` in ${owner} must be ${expected}`);
  }
}
