import { ADDED_KINDS, isAddition } from '../../document/simplify.js';
import { HALIBUT_FORMATS } from '../../formats/registry.js';
import { isCommandName } from '../../syntax/commands/command.js';
import { isHalibutCommand } from '../../syntax/commands/registry.js';
import { PARSED_SHAPES } from '../../syntax/shapes.js';
import {
  checkOptions,
  FUNCTION,
  isArrayOf,
  isRecord,
  isRecordOf,
  isScalar,
  optionError,
  STRING,
  type OptionRule,
} from '../../options/check.js';
import type { Command, Extension, ExtensionFormat } from './extension.js';

const OBJECT: OptionRule = ['an object', isRecord];
const SETTINGS: OptionRule = [
  'an object of `{ default, description }`',
  (value) => isRecordOf(value, (setting) => isRecord(setting) && isScalar(setting.default)),
];
/** These stand for no character, and are errors unless an extension has them. */
const NULL_CHARACTER = /^u0{1,4}$/;
const EXTENSION: Record<keyof Extension, OptionRule> = {
  name: STRING,
  version: STRING,
  commands: OBJECT,
  settings: SETTINGS,
  transform: ['an object with a function for each kind of node that it visits', isRecord],
  formats: OBJECT,
  stylesheet: STRING,
};
const COMMAND: Record<keyof Command, OptionRule> = {
  args: ['a whole number', (value) => Number.isInteger(value) && Number(value) >= 0],
  help: STRING,
  level: ["'inline' or 'paragraph'", (value) => value === 'inline' || value === 'paragraph'],
  expand: FUNCTION,
};
const FORMAT: Record<keyof ExtensionFormat, OptionRule> = {
  settings: SETTINGS,
  draws: [
    `a list of ${ADDED_KINDS.join(', ')}`,
    (value) => isArrayOf(value, (kind) => isAddition({ kind: String(kind) })),
  ],
  render: FUNCTION,
};
const TRANSFORM = Object.fromEntries([...Object.keys(PARSED_SHAPES), 'document'].map((kind) => [kind, FUNCTION]));

/** Throws for an extension that is malformed, or that claims a name that Halibut or another extension has. */
export function checkExtensions(extensions: readonly Extension[]): void {
  const owners = new Map<string, string>();
  for (const extension of extensions) {
    const owner = typeof extension.name === 'string' ? `the extension \`${extension.name}\`` : 'an extension';
    const claim = (what: string, isReserved: boolean): void => {
      const earlier = isReserved ? 'halibut-js' : owners.get(what);
      if (earlier !== undefined) throw optionError(`${owner} adds ${what}, which ${earlier} already has`);
      owners.set(what, owner);
    };
    checkOptions(owner, extension, EXTENSION, ['name']);
    checkOptions(`the transform of ${owner}`, extension.transform ?? {}, TRANSFORM);
    for (const [name, command] of Object.entries(extension.commands ?? {})) {
      const what = `the command \`\\${name}\``;
      const isNull = NULL_CHARACTER.test(name);
      if (!isCommandName(name) && !isNull)
        throw optionError(`${owner} adds ${what}`, 'use letters and digits, and do not start with `u`');
      checkOptions(`${what} of ${owner}`, command, COMMAND, ['expand']);
      claim(what, isHalibutCommand(name) && !isNull);
    }
    for (const [name, format] of Object.entries(extension.formats ?? {})) {
      const what = `the format \`${name}\``;
      if (!/^[A-Za-z][\w-]*$/.test(name)) throw optionError(`${owner} adds ${what}`, 'use letters, digits and hyphens');
      checkOptions(`${what} of ${owner}`, format, FORMAT, ['render']);
      claim(what, Object.hasOwn(HALIBUT_FORMATS, name));
    }
  }
}
