// The settings that an extension declares, for itself or for one of its formats.
import { boolean, integer, text } from '../../document/settings/kinds.js';
import type { Setting, SettingGroup } from '../../document/settings/setting.js';
import type { Extension, SettingValues } from './extension.js';

type Declaring = Pick<Extension, 'settings'>;

export function groupOf({ settings = {} }: Declaring, prefix = ''): SettingGroup {
  const declared = Object.entries(settings).map(
    ([key, setting]) => [key.toLowerCase(), settingFor(setting.default, setting.description ?? '')] as const,
  );
  return { prefixes: [prefix], settings: Object.fromEntries(declared) };
}

/** The values that were read for `groupOf`, by their names as the extension spells them. */
export function asDeclared({ settings = {} }: Declaring, values: Readonly<Record<string, unknown>>): SettingValues {
  return Object.fromEntries(Object.keys(settings).map((key) => [key, values[key.toLowerCase()]])) as SettingValues;
}

function settingFor(initial: string | number | boolean, description: string): Setting<unknown> {
  if (typeof initial === 'string') return text(initial, description);
  if (typeof initial === 'boolean') return boolean(initial, description);
  return integer(initial, description, { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER });
}
