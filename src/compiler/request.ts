// Checks the caller's options and fills in their defaults. Wrong options are the only thing that throws.
import path from 'node:path';
import { checkOptions, DOCUMENT_RULES, INPUTS, isArrayOf, isRecord, isRecordOf, isString } from '../options/check.js';
import { isContents, optionError, STRING, type OptionRule } from '../options/check.js';
import { NOWHERE } from '../diagnostics/problem.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Moment } from '../document/date.js';
import { generalSettings } from '../document/settings/general.js';
import type { SettingGroup } from '../document/settings/setting.js';
import { namesIn } from '../document/settings/unknown.js';
import type { Format } from '../formats/format.js';
import { BUILT_IN_FORMATS } from '../formats/registry.js';
import type { Charset } from '../source/charsets/charset.js';
import { charsetNames, findCharset } from '../source/charsets/index.js';
import { isCommandName } from '../syntax/commands/command.js';
import type { ParsedDirective } from '../syntax/tree.js';
import type { CompileOptions, ConfigScalar, InlineInput, Input } from './api.js';
import { checkExtensions } from './extensions/check.js';
import type { Extension } from './extensions/extension.js';
import { addedFormats } from './extensions/formats.js';
import { groupOf } from './extensions/settings.js';

export interface CompileRequest {
  readonly inputs: readonly Input[];
  /** Those that were asked for, in order. */
  readonly formats: ReadonlyMap<string, Format>;
  readonly deferred: ReadonlySet<string>;
  /** All that could have been, whose settings are therefore not misspellings. */
  readonly knownFormats: ReadonlyMap<string, Format>;
  readonly settings: readonly ParsedDirective[];
  /** Every setting that there is. */
  readonly settingGroups: readonly SettingGroup[];
  /** The names of the extensions' settings. */
  readonly claimedSettings: ReadonlySet<string>;
  readonly define: Readonly<Record<string, string | number>>;
  readonly inputCharset: Charset | undefined;
  /** What `\date` shows. */
  readonly moment: Moment;
  readonly isDateFixed: boolean;
  readonly cwd: string;
  readonly root: string;
  /** By absolute path. */
  readonly overlay: ReadonlyMap<string, InlineInput['contents']>;
  readonly isStrict: boolean;
  readonly extensions: readonly Extension[];
  readonly baseName: string | undefined;
  readonly formatFolders: ReadonlyMap<string, string>;
  readonly allowOutside: boolean | 'config';
}

const RULES: Record<keyof CompileOptions, OptionRule> = {
  inputs: INPUTS,
  ...DOCUMENT_RULES,
  defer: ['a list of format names', (value) => isArrayOf(value, isString)],
  cwd: STRING,
  overlay: [
    'an object or a Map from paths to strings or bytes',
    (value) => isRecord(value) && entriesOf(value).every(([name, contents]) => isString(name) && isContents(contents)),
  ],
  formatFolders: ['an object whose values are strings', (value) => isRecordOf(value, isString)],
  allowOutside: ["true, false or 'config'", (value) => typeof value === 'boolean' || value === 'config'],
};

export function toRequest(options: CompileOptions): CompileRequest {
  checkOptions('halibut-js', options, RULES, ['inputs']);
  const { inputs, formats = ['html'], config = {}, define = {}, extensions = [] } = options;
  checkExtensions(extensions);
  for (const name of Object.keys(define)) {
    if (isCommandName(name)) continue;
    throw optionError(
      `\`${name}\` in \`define\` cannot name a macro`,
      'use letters and digits, and do not start with `u`',
    );
  }
  const added = addedFormats(extensions);
  const knownFormats = new Map<string, Format>([...Object.entries(BUILT_IN_FORMATS), ...added]);
  for (const name of options.defer ?? []) formatNamed(name, knownFormats);
  const ownSettings = extensions.map((extension) => groupOf(extension));
  const cwd = path.resolve(options.cwd ?? '');
  const fixed: Moment | undefined = options.date ? { date: options.date, zone: 'local' } : sourceDateEpoch();
  return {
    inputs,
    formats: new Map(formats.map((name) => [name, formatNamed(name, knownFormats)])),
    deferred: new Set(options.defer),
    knownFormats,
    settings: settingsOf(config),
    settingGroups: [generalSettings, ...[...knownFormats.values()].map(({ settings }) => settings), ...ownSettings],
    claimedSettings: new Set(namesIn([...added.map(([, format]) => format.settings), ...ownSettings])),
    define,
    inputCharset: options.inputCharset === undefined ? undefined : charsetNamed(options.inputCharset),
    moment: fixed ?? { date: new Date(), zone: 'local' },
    isDateFixed: fixed !== undefined,
    cwd,
    root: path.resolve(cwd, options.root ?? ''),
    overlay: new Map(entriesOf(options.overlay ?? {}).map(([name, contents]) => [path.resolve(cwd, name), contents])),
    isStrict: options.strict ?? false,
    extensions,
    baseName: options.baseName,
    formatFolders: new Map(Object.entries(options.formatFolders ?? {})),
    allowOutside: options.allowOutside ?? false,
  };
}

function entriesOf<Value>(table: Readonly<Record<string, Value>> | ReadonlyMap<string, Value>): [string, Value][] {
  return table instanceof Map ? [...table] : Object.entries(table);
}

function formatNamed(name: string, known: ReadonlyMap<string, Format>): Format {
  const format = known.get(name);
  if (format) return format;
  throw optionError(
    `there is no format \`${name}\``,
    didYouMean(name, known.keys()) ?? `use ${[...known.keys()].join(', ')}`,
  );
}

function charsetNamed(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  const help = didYouMean(name, charsetNames()) ?? 'run `halibut-js --list-charsets` to see those that are';
  throw optionError(`the charset \`${name}\` is not supported`, help);
}

/** Shown in UTC, so that every machine builds the same files. Empty counts as unset, as CI templates leave it. */
function sourceDateEpoch(): Moment | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  const date = new Date(Number(seconds) * 1000);
  if (/^\s*-?\d+\s*$/.test(seconds) && !Number.isNaN(date.getTime())) return { date, zone: 'utc' };
  throw optionError(
    `SOURCE_DATE_EPOCH is \`${seconds}\``,
    'it must be a whole number of seconds since 1970, as `date +%s` prints',
  );
}

function settingsOf(config: NonNullable<CompileOptions['config']>): ParsedDirective[] {
  type Arguments = readonly ConfigScalar[];
  const directives = Array.isArray(config)
    ? (config as readonly Arguments[])
    : Object.entries(config as Record<string, unknown>).flatMap(([name, value]) => {
        if (value === undefined) return [];
        const uses = (isArrayOf(value, Array.isArray) ? value : [[value].flat()]) as readonly Arguments[];
        return uses.map((args) => [name, ...args]);
      });
  return directives.map((directive) => {
    const [name = '', ...args] = directive.map(String);
    return {
      kind: 'directive',
      position: NOWHERE,
      name,
      args,
      rawArgs: args.map((arg) => Buffer.from(arg).toString('latin1')),
    };
  });
}
