// Macros, and the commands that extensions add: both are replaced by text that is then read in their place.
import { limitExceeded, LIMITS } from '../diagnostics/limits.js';
import { NOWHERE, type Position, type Report, type Span } from '../diagnostics/problem.js';
import { rationedSuggestions, type Suggestion } from '../diagnostics/suggest.js';
import { normaliseLineEnds } from '../source/line-ends.js';
import { readSourceArgument } from './arguments.js';
import { isCommandName, type CommandInfo } from './commands/command.js';
import { BUILT_IN_COMMANDS, inlineCommand, paragraphCommand } from './commands/registry.js';
import { OPEN_BRACE, type Expansion, type GivenNodes, type Macro, type Scanner } from './scanner.js';
import type { MacroUse } from './segment.js';

export interface AddedCommand extends CommandInfo {
  /** Gives source text or nodes. It reports its own failures. */
  expand(args: readonly string[], span: Span, report: Report, environment: Environment): string | GivenNodes;
}

/** What a file inherits from the files before it, and passes on. */
export interface Environment {
  readonly macros: Map<string, Macro>;
  readonly commands: ReadonlyMap<string, AddedCommand>;
  /** Characters that expansion has added so far. */
  expanded: number;
  /** Set to read invisible characters as text everywhere, as Halibut does. */
  readonly keepsInvisible?: boolean;
}

/** What an expansion costs besides its text, so that many empty ones also reach the limit. */
const COST_OF_EXPANDING = 8;

/** Halibut's commands that stand within a paragraph. `\u` with no digits is not one. */
const INLINE_NAMES: ReadonlySet<string> = new Set(
  BUILT_IN_COMMANDS.filter(({ name, level, isAddition }) => level === 'inline' && !isAddition && name !== 'u').map(
    ({ name }) => name,
  ),
);
const ENDS_IN_COMMAND = /\\(?:[A-Za-z0-9#]+|W\{[^{}]*\})$/;

/** All that a parse depends on in a macro: its text, and whether the `define` option made it. */
export function meaningOf(macro: Macro | undefined): string | null {
  if (!macro) return null;
  return macro.position === NOWHERE ? `\0${macro.text}` : macro.text;
}

/** Expands commands, and notes what a parse has learnt from its environment and added to it. */
export class Expander {
  /** Each name looked up before this parse defined it, with its `meaningOf`. */
  readonly inherited = new Map<string, string | null>();
  readonly defined = new Map<string, Macro>();
  readonly uses: MacroUse[] = [];
  /** What added commands gave. They may count or read files, so a parse that has any cannot be reused. */
  readonly added: string[] = [];
  private readonly suggest = rationedSuggestions();

  constructor(
    private readonly scanner: Scanner,
    private readonly environment: Environment,
  ) {}

  /** Expands the command that is next, if it is a macro or an added command that can stand here. */
  expand(name: string, atParagraphStart: boolean): boolean {
    const { scanner } = this;
    const { position } = scanner;
    const macro = this.lookUp(name);
    if (macro && (atParagraphStart || !this.givesWay(macro))) {
      scanner.skipCommand(name);
      this.noteUse(name, position);
      if (!this.reportCycle(macro, position)) this.enter(macro, position);
      return true;
    }
    const command = this.environment.commands.get(name);
    if (!command || (command.level === 'paragraph' && !atParagraphStart)) return false;
    this.expandAdded(command, false);
    return true;
  }

  /** For places where no macro can stand: expands the command that is next only if it is an added inline one. */
  expandInline(name: string, isBraced: boolean): boolean {
    const command = this.environment.commands.get(name);
    if (command?.level !== 'inline' || this.lookUp(name)) return false;
    this.expandAdded(command, isBraced);
    return true;
  }

  define(macro: Macro): void {
    const { name, definition } = macro;
    const earlier = this.lookUp(name);
    if (earlier) {
      const isOption = earlier.position === NOWHERE;
      this.scanner.error({
        code: 'duplicate-macro',
        message: `the macro \`\\${name}\` is already defined`,
        ...definition,
        help: 'remove or rename one of them',
        notes: [
          {
            message: isOption ? 'first defined by the `define` option' : 'first defined here',
            position: earlier.position,
            end: earlier.end,
          },
        ],
      });
      return;
    }
    if (!isCommandName(name)) {
      const help = 'a name is made of letters and digits, and does not start with `u`';
      this.scanner.warn({
        code: 'unusable-macro',
        message: `a macro named \`${name}\` can never be used`,
        ...definition,
        help,
      });
    }
    if (isCommandName(name) && INLINE_NAMES.has(name)) {
      this.scanner.warn({
        code: 'shadowed-macro',
        message: `\`\\${name}\` is one of Halibut's own commands, which wins over this macro within a paragraph`,
        ...definition,
        help: 'give the macro another name',
      });
    }
    this.environment.macros.set(name, macro);
    this.defined.set(name, macro);
  }

  isAddedCommand(name: string): boolean {
    return this.environment.commands.has(name);
  }

  isUnknown(name: string): boolean {
    return !(inlineCommand(name) ?? paragraphCommand(name) ?? this.lookUp(name)) && !this.isAddedCommand(name);
  }

  suggestFor(name: string): Suggestion | undefined {
    return this.suggest(name, this.knownNames(), '\\');
  }

  private *knownNames(): Iterable<string> {
    yield* this.environment.macros.keys();
    yield* this.environment.commands.keys();
    for (const { name } of BUILT_IN_COMMANDS) yield name;
  }

  private noteUse(name: string, position: Position): void {
    if (this.scanner.expansionDepth === 0) this.uses.push({ name, position, end: this.scanner.end });
  }

  private lookUp(name: string): Macro | undefined {
    const macro = this.environment.macros.get(name);
    if (!this.inherited.has(name)) this.inherited.set(name, meaningOf(macro));
    return macro && (isCommandName(name) ? macro : undefined);
  }

  /**
   * Whether Halibut's own command wins within a paragraph. The macro keeps the uses where that command might be an
   * error: those with no braces, and those whose braces belong to a command that ends the macro.
   */
  private givesWay({ name, text, position }: Macro): boolean {
    const isShadowed = position !== NOWHERE && INLINE_NAMES.has(name);
    if (!isShadowed) return false;
    return this.scanner.isBraceAfter(name) ? !ENDS_IN_COMMAND.test(text) : name === 'date';
  }

  private reportCycle(macro: Macro, position: Position): boolean {
    if (!this.scanner.isExpanding(macro)) return false;
    const { expansions } = this.scanner;
    const cycle = expansions.slice(expansions.indexOf(macro));
    this.scanner.error({
      code: 'recursive-macro',
      message: `the macro \`\\${macro.name}\` expands to itself: ${[...cycle, macro].map(({ name }) => `\\${name}`).join(' -> ')}`,
      position,
      help: 'a macro cannot use itself, even through others',
      notes: cycle
        .slice(0, -1)
        .map(({ name, position, end }) => ({ message: `\`\\${name}\` is defined here`, position, end })),
    });
    return true;
  }

  private expandAdded(command: AddedCommand, isBraced: boolean): void {
    const { scanner } = this;
    const { position } = scanner;
    const { name, level, extension } = command;
    scanner.skipCommand(name);
    const args: string[] = [];
    while (scanner.peek() === OPEN_BRACE) args.push(readSourceArgument(scanner) ?? '');
    if (args.length !== command.args) {
      const message = `\`\\${name}\` takes ${command.args} argument${command.args === 1 ? '' : 's'}, not ${args.length}`;
      scanner.error({ code: 'argument-count', message, position, help: command.help });
      if (isBraced) this.enter({ name, text: '{}', position: NOWHERE, extension }, position);
      return;
    }
    const report: Report = (problem) => scanner[problem.severity === 'error' ? 'error' : 'warn'](problem);
    this.noteUse(name, position);
    const given = command.expand(args, { position, end: scanner.end }, report, this.environment);
    const nodes = typeof given === 'string' ? undefined : given;
    const source = typeof given === 'string' ? normaliseLineEnds(given) : '\0';
    // Nodes cost about what their source would.
    const charge = (_key: string, value: unknown): unknown => {
      if (typeof value === 'string') this.environment.expanded += value.length + 1;
      return value;
    };
    this.added.push(nodes ? source + JSON.stringify(nodes, charge) : source);
    const text = level === 'paragraph' ? `${source}\n\n` : isBraced ? `{${source}}` : source;
    this.enter({ name, text, position: NOWHERE, extension, nodes }, position);
  }

  private enter(expansion: Expansion, position: Position): void {
    this.environment.expanded += expansion.text.length + COST_OF_EXPANDING;
    const isTooDeep = this.scanner.expansionDepth >= LIMITS.macroDepth;
    if (isTooDeep || this.environment.expanded > LIMITS.expansion) {
      const limit = isTooDeep
        ? `nest more than ${LIMITS.macroDepth} deep`
        : `add more than ${LIMITS.expansion} characters`;
      const help = 'look for a macro or command that repeats another many times';
      throw limitExceeded(`macros and commands ${limit}`, position, help);
    }
    this.scanner.enter(expansion, position);
  }
}
