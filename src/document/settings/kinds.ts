// The kinds of value that settings have. A kind that only one format needs lives with that format.
import { LIMITS } from '../../diagnostics/limits.js';
import type { Severity } from '../../diagnostics/problem.js';
import { suggestion } from '../../diagnostics/suggest.js';
import type { Charset } from '../../source/charsets/charset.js';
import { charsetNames, findCharset } from '../../source/charsets/index.js';
import { upToEmpty } from '../../syntax/arguments.js';
import type { Directive } from '../model.js';
import { atLevel, withLevels } from './read.js';
import { BadSetting, type Setting } from './setting.js';

export type Pair = readonly [open: string, close: string];

/** Shows arguments as they are written in a document. */
export function showArguments(args: readonly (string | number | boolean)[]): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return args.map((arg) => `{${String(arg).replace(/[^ -~]/g, escape)}}`).join('');
}

/** A setting of one argument. A missing argument counts as an empty one. */
function single<Value extends string | number | boolean, Input = Value>(
  syntax: string,
  initial: Value,
  description: string,
  parse: (arg: string, directive: Directive) => Value,
): Setting<Value, Input> {
  return {
    description,
    syntax,
    shownDefault: showArguments([initial]),
    initial,
    read: (directive) => parse(directive.args[0] ?? '', directive),
  };
}

export function text(initial: string, description: string): Setting<string, string> {
  return single('{text}', initial, description, (arg) => arg);
}

export function boolean(initial: boolean, description: string): Setting<boolean, boolean> {
  return single('{boolean}', initial, description, (arg) => /^(?:true|t|yes|y)$/i.test(arg));
}

export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** Reads the digits that `arg` starts with. As in Halibut, anything else is 0. */
export function parseInteger(arg: string, { min = -LIMITS.measure, max = LIMITS.measure }: Range = {}): number {
  const value = Number(/^-?\d+/.exec(arg)?.[0] ?? 0);
  if (value < min || value > max) {
    throw new BadSetting(`must be from ${min} to ${max}`, { severity: 'error', code: 'setting-out-of-range' });
  }
  return value;
}

export function integer(initial: number, description: string, range?: Range): Setting<number, number> {
  return single('{number}', initial, description, (arg) => parseInteger(arg, range));
}

/** One of some words, in any case. Another word leaves the setting as it was, and has this `severity`. */
export function oneOf<const Word extends string>(
  words: readonly Word[],
  initial: NoInfer<Word>,
  description: string,
  severity: Severity = 'warning',
): Setting<Word, Word> {
  return single(`{${words.join('|')}}`, initial, description, (arg) => {
    const word = words.find((candidate) => candidate === arg.toLowerCase());
    if (word !== undefined) return word;
    throw new BadSetting(`cannot be \`${arg}\``, {
      severity,
      help: `use ${words.join(', ')}`,
      ...suggestion(arg, words),
    });
  });
}

/** The name of an output file. */
export function fileName(initial: string, description: string): Setting<string, string> {
  return { ...single('{file name}', initial, description, (arg) => arg), isOutputName: true };
}

export function charset(initial: Charset, description: string): Setting<Charset, string> {
  return {
    description,
    syntax: '{charset}',
    shownDefault: showArguments([initial.name]),
    initial,
    read({ args: [name = ''] }) {
      const found = findCharset(name);
      if (found) return found;
      throw new BadSetting(`names \`${name}\`, which is not a supported charset`, {
        severity: 'error',
        code: 'unknown-charset',
        help: 'run `halibut-js --list-charsets` to see them all',
        ...suggestion(name, charsetNames()),
      });
    },
  };
}

/** Texts in order of preference: a format uses the first that its output can hold. */
export function alternatives(
  initial: readonly string[],
  description: string,
): Setting<readonly string[], string | readonly string[]> {
  return {
    description,
    syntax: '{text}...',
    shownDefault: showArguments(initial),
    initial,
    read: ({ args }) => [args[0] ?? '', ...upToEmpty(args.slice(1))],
  };
}

/** Opening and closing texts, in order of preference. */
export function pairs(initial: readonly Pair[], description: string): Setting<readonly Pair[], readonly string[]> {
  return {
    description,
    syntax: '{open}{close}...',
    shownDefault: showArguments(initial.flat()),
    initial,
    read(directive) {
      const args = upToEmpty(directive.args);
      if (args.length < 2) throw new BadSetting('needs an opening and a closing text');
      return Array.from({ length: args.length >> 1 }, (_, pair): Pair => [args[pair * 2], args[pair * 2 + 1]]);
    },
  };
}

/** A format's own quotation marks, which win over `quotes`. */
export function quotes(initial: readonly Pair[]): Setting<readonly Pair[], readonly string[]> {
  return { ...pairs(initial, 'Quotation marks for this format; wins over `quotes`.'), inherits: 'quotes' };
}

type LevelInput<Input> = readonly [level: number, ...values: (Input extends readonly (infer Item)[] ? Item : Input)[]];

/** Gives `setting` a value for each level of section. The level comes first, and is 0 (`\H`) if left out. */
export function perLevel<Value, Input>(
  setting: Setting<Value, Input>,
  initial: readonly Value[] = [setting.initial],
): Setting<readonly Value[], LevelInput<Input> | readonly LevelInput<Input>[]> {
  return {
    description: setting.description,
    syntax: `{level}${setting.syntax}`,
    shownDefault: setting.shownDefault,
    initial,
    isPerLevel: true,
    read(directive, current) {
      const hasLevel = /^\d/.test(directive.args[0] ?? '');
      const level = hasLevel ? parseInteger(directive.args[0], { min: 0, max: LIMITS.headingDepth }) : 0;
      const rest = hasLevel
        ? { ...directive, args: directive.args.slice(1), rawArgs: directive.rawArgs.slice(1) }
        : directive;
      const levels = withLevels(current, level + 1);
      levels[level] = setting.read(rest, atLevel(current, level));
      return levels;
    },
  };
}

/** A setting that may be given many times. The format gets every directive, with its section and position. */
export function repeated(
  syntax: string,
  description: string,
): Setting<readonly Directive[], string | readonly string[] | readonly (readonly string[])[]> {
  const initial: readonly Directive[] = [];
  return {
    description,
    syntax,
    shownDefault: '',
    initial,
    read(directive, current) {
      if (current === initial) return [directive];
      // The array is this reading's own, and copying it each time would be quadratic.
      (current as Directive[]).push(directive);
      return current;
    },
  };
}
