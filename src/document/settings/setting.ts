// A setting is declared once. Its parsing, its TypeScript types, "did you mean" and the reference table all follow.
import type { Problem } from '../../diagnostics/problem.js';
import type { Directive } from '../model.js';

/** `Value` is what a format gets; `Input` is what the `config` option accepts. */
export interface Setting<Value, Input = unknown> {
  readonly description: string;
  /** The arguments, as the reference shows them: `{level}{text}`. */
  readonly syntax: string;
  /** The default, as the reference shows it. */
  readonly shownDefault: string;
  readonly initial: Value;
  /** A setting for all formats, such as `quotes`, that applies where this one is not given. */
  readonly inherits?: string;
  /**
   * The value after one more directive. Throws `BadSetting` for arguments that make no sense. It is a method so that
   * any setting is assignable to `Setting<unknown>`.
   */
  read(directive: Directive, current: Value): Value;
  /** Set on settings whose value is an array with an entry for each level: see `atLevel`. */
  readonly isPerLevel?: true;
  /** Set on the name of an output file, whose default takes the caller's `baseName`. */
  readonly isOutputName?: true;
  /** Set if Halibut lacks it, so that an extension may take its name. */
  readonly isAddition?: true;
  /** Never set: it only carries the type. */
  readonly input?: Input;
}

export function added<Value, Input>(setting: Setting<Value, Input>): Setting<Value, Input> {
  return { ...setting, isAddition: true };
}

export type Declarations = Readonly<Record<string, Setting<unknown>>>;

/** The settings of a format. */
export interface SettingGroup<Prefix extends string = string, Settings extends Declarations = Declarations> {
  /** A directive's name is any of these, then a key of `settings`. The first is the usual one. */
  readonly prefixes: readonly Prefix[];
  readonly settings: Settings;
  /** Turns a directive with an older name into the current ones that mean the same. */
  readonly modernise?: (directive: Directive) => readonly Directive[] | undefined;
}

export function defineSettings<const Prefix extends string, Settings extends Declarations>(
  group: SettingGroup<Prefix, Settings>,
): SettingGroup<Prefix, Settings> {
  return group;
}

/** The values of a group's settings, by name without the prefix. */
export type ValuesOf<Group extends SettingGroup> = {
  readonly [Name in keyof Group['settings']]: Group['settings'][Name]['initial'];
};

/** What the `config` option accepts for a group's settings, by full name. */
export type ConfigOf<Group extends SettingGroup> = {
  readonly [
    Name in keyof Group['settings'] & string as `${Group['prefixes'][number]}${Name}`
  ]?: Group['settings'][Name]['input'];
};

/** Rejects a directive's arguments. With a warning the directive is ignored, as Halibut ignores it. */
export class BadSetting extends Error {
  constructor(
    message: string,
    readonly details: Partial<Pick<Problem, 'severity' | 'code' | 'help' | 'correction'>> = {},
  ) {
    super(message);
  }
}
