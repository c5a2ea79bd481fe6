import type { Report } from '../../diagnostics/problem.js';
import { rationedSuggestions } from '../../diagnostics/suggest.js';
import type { Directive } from '../model.js';
import { keyIn } from './read.js';
import type { SettingGroup } from './setting.js';

/** Warns about each directive that no group would read. */
export function reportUnknownSettings(
  directives: readonly Directive[],
  groups: readonly SettingGroup[],
  report: Report,
): void {
  const suggest = rationedSuggestions();
  for (const directive of directives) {
    const { name, position } = directive;
    if (groups.some((group) => keyIn(group, name) !== undefined || group.modernise?.(directive))) continue;
    report({
      severity: 'warning',
      code: 'unknown-setting',
      message: `there is no setting \`${name}\``,
      position,
      subject: name,
      ...suggest(name, namesIn(groups)),
    });
  }
}

export function* namesIn(groups: readonly SettingGroup[]): Iterable<string> {
  for (const { prefixes, settings } of groups) {
    for (const prefix of prefixes) for (const key of Object.keys(settings)) yield prefix + key;
  }
}
