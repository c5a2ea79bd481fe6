// A theme and a paper size are short for other settings. They are written out as directives and all are read again, so
// that the author's own apply on top of them, in the usual way.
import { NOWHERE } from '../../../diagnostics/problem.js';
import type { Directive } from '../../../document/model.js';
import { readSettings } from '../../../document/settings/read.js';
import { paperSettings, type PaperSettings } from '../settings.js';

export type Defaults = readonly (readonly [name: keyof PaperSettings, ...args: (string | number)[]])[];

/** @param defaultsFor Gives a theme's defaults for a size of page. */
export function finalSettings(
  settings: PaperSettings,
  directives: readonly Directive[],
  defaultsFor?: (width: number, height: number) => Defaults,
): PaperSettings {
  const size = settings['paper-size'];
  if (!size && !defaultsFor) return settings;
  const own = directives.flatMap((directive) =>
    directive === size?.directive
      ? directivesOf([
          ['paper-page-width', size.width],
          ['paper-page-height', size.height],
        ])
      : directive,
  );
  // An extension may have taken the name of an added setting, so those stay as they were read.
  const kept = Object.entries(settings).filter(
    ([key]) => paperSettings.settings[key as keyof PaperSettings]?.isAddition,
  );
  const read = (all: readonly Directive[]): PaperSettings => ({
    ...readSettings(paperSettings, all, () => undefined),
    ...Object.fromEntries(kept),
  });
  const sized = read(own);
  if (!defaultsFor) return sized;
  return read([...directivesOf(defaultsFor(sized['paper-page-width'], sized['paper-page-height'])), ...own]);
}

function directivesOf(defaults: Defaults): Directive[] {
  return defaults.map(([name, ...values]) => {
    const args = values.map(String);
    return { name, args, rawArgs: args, position: NOWHERE, section: undefined };
  });
}
