import { NOWHERE, type Position, type Report } from '../../diagnostics/problem.js';
import { findLast } from '../../runtime/arrays.js';
import type { Directive } from '../model.js';
import { BadSetting, type SettingGroup, type ValuesOf } from './setting.js';

/** The key in `group.settings` that a directive's name stands for. */
export function keyIn(group: SettingGroup, name: string): string | undefined {
  for (const prefix of group.prefixes) {
    if (name.startsWith(prefix) && Object.hasOwn(group.settings, name.slice(prefix.length))) {
      return name.slice(prefix.length);
    }
  }
  return undefined;
}

interface ReadOptions {
  readonly defaultName?: (name: string) => string;
  /** The settings that extensions have, which win over any that we add to Halibut's. */
  readonly claimed?: ReadonlySet<string>;
}

/** Applies the directives that belong to `group` to its defaults, in order. */
export function readSettings<Group extends SettingGroup>(
  group: Group,
  directives: readonly Directive[],
  report: Report,
  { defaultName = (name) => name, claimed }: ReadOptions = {},
): ValuesOf<Group> {
  const declared = Object.entries(group.settings);
  // With no prototype it is a plain dictionary. A hidden class would die with each build, and take optimised code with it.
  const values = Object.create(null) as Record<string, unknown>;
  for (const [key, { initial, isOutputName }] of declared)
    values[key] = isOutputName ? defaultName(String(initial)) : initial;
  const perLevelKeys = declared.filter(([, setting]) => setting.isPerLevel).map(([key]) => key);

  function apply(key: string, directive: Directive): void {
    try {
      values[key] = group.settings[key].read(directive, values[key]);
    } catch (error) {
      if (!(error instanceof BadSetting)) throw error;
      const { severity = 'warning', code = 'bad-setting', ...advice } = error.details;
      report({
        // Halibut ignores the settings that we add, so no value of one may stop a document that it builds.
        severity: group.settings[key].isAddition ? 'warning' : severity,
        code,
        message: `\`${directive.name}\` ${error.message}`,
        position: directive.position,
        ...advice,
      });
    }
  }

  for (const [key, { inherits }] of declared) {
    if (inherits === undefined) continue;
    for (const directive of directives) if (directive.name === inherits) apply(key, directive);
  }
  for (const directive of modernised(group, directives)) {
    const key = keyIn(group, directive.name);
    if (key === undefined || (group.settings[key].isAddition && claimed?.has(directive.name))) continue;
    apply(key, directive);
    if (group.settings[key].isPerLevel) alignLevels(values, perLevelKeys, (values[key] as unknown[]).length);
  }
  return values as ValuesOf<Group>;
}

/** Where one of these settings was last given, so that a problem with their values can point to it. */
export function positionOfSetting<Group extends SettingGroup>(
  group: Group,
  directives: readonly Directive[],
  ...keys: (keyof Group['settings'])[]
): Position {
  const last = findLast(modernised(group, directives), ({ name }) => keys.includes(keyIn(group, name) ?? ''));
  return last?.position ?? NOWHERE;
}

function modernised({ modernise }: SettingGroup, directives: readonly Directive[]): readonly Directive[] {
  return modernise ? directives.flatMap((directive) => modernise(directive) ?? directive) : directives;
}

/** Naming a level in one setting parts that level from those above it in all of them, as it does in Halibut. */
function alignLevels(values: Record<string, unknown>, keys: readonly string[], count: number): void {
  for (const key of keys) values[key] = withLevels(values[key] as unknown[], count);
}

/** A copy of `levels` with at least `count` entries, the new ones repeating the last. */
export function withLevels<Value>(levels: readonly Value[], count: number): Value[] {
  return Array.from({ length: Math.max(count, levels.length) }, (_, level) => atLevel(levels, level));
}

/** Levels below the last one that was set are like that one. Level 0 is `\H`. */
export function atLevel<Value>(levels: readonly Value[], level: number): Value {
  return levels[Math.min(level, levels.length - 1)];
}
