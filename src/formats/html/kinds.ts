// The kinds of setting that only HTML has.
import type { Directive } from '../../document/model.js';
import { oneOf, parseInteger, repeated, showArguments } from '../../document/settings/kinds.js';
import { upToEmpty } from '../../syntax/arguments.js';
import { BadSetting, type Setting } from '../../document/settings/setting.js';

/** An argument that Halibut uses as it was saved. HTML5 has one charset, so it uses the decoded text. */
export interface Verbatim {
  readonly text: string;
  /** A character for each byte. */
  readonly bytes: string;
}

/** For numbers that are only compared, so that a huge one costs nothing. */
export const ANY_COUNT = { min: -Infinity, max: Infinity };

export function verbatimArgument({ args, rawArgs }: Directive, at = 0): Verbatim {
  return { text: args[at] ?? '', bytes: rawArgs[at] ?? '' };
}

/** Undefined until it is given, since even an empty value changes the output. */
export function verbatim(syntax: string, description: string, shown?: string): Setting<Verbatim | undefined, string> {
  return {
    description,
    syntax,
    shownDefault: shown === undefined ? '' : showArguments([shown]),
    initial: undefined,
    read: (directive) => verbatimArgument(directive),
  };
}

export function optionalText(description: string): Setting<string | undefined, string> {
  return { description, syntax: '{text}', shownDefault: '', initial: undefined, read: ({ args }) => args[0] ?? '' };
}

export function fragmentTemplates(
  description: string,
): Setting<readonly Verbatim[] | undefined, string | readonly string[]> {
  return {
    description,
    syntax: '{template}...',
    shownDefault: '{%b}',
    initial: undefined,
    read(directive) {
      const templates = upToEmpty(directive.args);
      if (templates.length === 0) throw new BadSetting('needs a template, such as `%k`', { severity: 'error' });
      return templates.map((_, at) => verbatimArgument(directive, at));
    },
  };
}

export function leafLevel(initial: number, description: string): Setting<number, number | 'infinite'> {
  return {
    description,
    syntax: '{depth|infinite}',
    shownDefault: showArguments([initial === Infinity ? 'infinite' : initial]),
    initial,
    read({ args: [depth = ''] }) {
      const level = /^inf(?:inite|inity)?$/i.test(depth) ? Infinity : parseInteger(depth, ANY_COUNT);
      return level < 0 ? Infinity : level;
    },
  };
}

type LevelAndDepth = readonly [level: number, depth: number];

/** By the level of the page. Unlike other settings with levels, one level says nothing about those below it. */
export function contentsDepths(
  description: string,
): Setting<ReadonlyMap<number, number>, LevelAndDepth | readonly LevelAndDepth[]> {
  return {
    description,
    syntax: '{level}{depth}',
    shownDefault: '{0}{2}, {1}{3} and so on',
    initial: new Map(),
    read({ args }, current) {
      const [level, depth = ''] = /^\d/.test(args[0] ?? '') ? args : ['0', ...args];
      return new Map(current).set(parseInteger(level, ANY_COUNT), parseInteger(depth, ANY_COUNT));
    },
  };
}

/** For the settings that Halibut knows by only some of the prefixes that the others have. */
export function onlyAs<Value, Input>(
  prefixes: readonly string[],
  setting: Setting<Value, Input>,
): Setting<Value, Input> {
  return {
    ...setting,
    read(directive, current) {
      const { name } = directive;
      if (prefixes.some((prefix) => name.startsWith(prefix))) return setting.read(directive, current);
      throw new BadSetting('has no effect', { help: `write \`${prefixes[0]}${name.slice(name.indexOf('-') + 1)}\`` });
    },
  };
}

const THEME_TEXTS = {
  skip: 'Skip to content',
  menu: 'Menu',
  search: 'Search',
  'no-results': 'No results',
  'search-failed': 'The search index could not be loaded',
  dark: 'Dark mode',
  copy: 'Copy',
  copied: 'Copied',
  permalink: 'Link to this section',
  pages: 'Previous and next',
  formats: 'Other formats',
};

type ThemeTexts = Readonly<typeof THEME_TEXTS>;

type NameAndText = readonly [name: keyof ThemeTexts, text: string];

export function themeTexts(description: string): Setting<ThemeTexts, NameAndText | readonly NameAndText[]> {
  const names = oneOf(Object.keys(THEME_TEXTS), '', '', 'error');
  return {
    description,
    syntax: `${names.syntax}{text}`,
    shownDefault: '',
    initial: THEME_TEXTS,
    read: (directive, current) => ({ ...current, [names.read(directive, '')]: directive.args[1] ?? '' }),
  };
}

export const localHead = onlyAs(
  ['html-'],
  repeated('{HTML}', 'Raw HTML for the end of the `<head>` of the page that holds this directive.'),
);
