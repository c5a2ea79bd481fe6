// What each argument of a command stands for. For `\cfg`, that follows from the setting's declaration.
import { keyIn } from '../document/settings/read.js';
import type { Setting } from '../document/settings/setting.js';
import type { TypedCommand } from './lexer.js';
import type { Document } from './workspace/document.js';

/** The name of a thing, or the words that can stand there. */
export type Role =
  | 'keyword'
  | 'new keyword'
  | 'new macro'
  | 'index tag'
  | 'path'
  | 'language'
  | 'charset'
  | 'setting'
  | readonly string[];

const COMMAND_ROLES: readonly (readonly [names: RegExp, role: Role, args: 'first' | 'all'])[] = [
  [/^(?:[kK]|link|BR)$/, 'keyword', 'first'],
  [/^nocite$/, 'keyword', 'all'],
  [/^(?:[CAHBn]|S\d*|caption)$/, 'new keyword', 'first'],
  [/^define$/, 'new macro', 'first'],
  [/^(?:[iI]|ii)$/, 'index tag', 'first'],
  [/^IM$/, 'index tag', 'all'],
  [/^(?:include|image)$/, 'path', 'first'],
  [/^code$/, 'language', 'first'],
  [/^cfg$/, 'setting', 'first'],
];

/** By the words of `Setting.syntax`. */
const VALUE_ROLES = new Map<string, Role>([
  ['boolean', ['true', 'false']],
  ['charset', 'charset'],
  ['keyword', 'keyword'],
  ['language', 'language'],
  ['file name', 'path'],
  ['depth|infinite', ['infinite']],
]);

export function roleOf({ name, args }: TypedCommand, index: number, document: Document): Role | undefined {
  if (document.isReplaced(name)) return undefined;
  if (name === 'cfg' && index > 0) {
    const setting = settingNamed(args[0].text, document);
    const lacksLevel = setting?.isPerLevel && !/^\d/.test(args[1].text);
    return setting && roleOfValue(setting, lacksLevel ? index : index - 1);
  }
  return COMMAND_ROLES.find(([names, , which]) => (index === 0 || which === 'all') && names.test(name))?.[1];
}

/** An extension's wins. */
export function settingNamed(name: string, { settingGroups }: Document): Setting<unknown> | undefined {
  return settingGroups.flatMap((group) => group.settings[keyIn(group, name.toLowerCase()) ?? ''] ?? []).at(-1);
}

function roleOfValue({ syntax, isOutputName }: Setting<unknown>, index: number): Role | undefined {
  const value = syntax.match(/(?<=\{)[^}]*/g)?.[index] ?? '';
  if (isOutputName) return undefined;
  return VALUE_ROLES.get(value) ?? (value.includes('|') ? value.split('|') : undefined);
}
