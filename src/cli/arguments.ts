// Reads a command line by Halibut's rules, which are not those of `util.parseArgs`: values are optional, a switch
// ignores a value, and `--` is not special.
import { didYouMean } from '../diagnostics/suggest.js';
import { OPTION_GROUPS, type Option } from './options.js';
import { CommandError, STANDARD_STREAM, type Invocation } from './invocation.js';

const OPTIONS = new Map(
  Object.values(OPTION_GROUPS)
    .flat()
    .flatMap((option) => option.names.map((name): [string, Option] => [name, option])),
);

export function parseArguments(args: readonly string[]): Invocation {
  const invocation: Invocation = {
    inputs: [],
    formats: new Set(),
    config: [],
    extensions: [],
    queries: [],
    mistakes: [],
  };
  if (args.length === 0) invocation.queries.push('usage');
  const remaining = args.values();
  for (const argument of remaining) {
    try {
      if (argument.startsWith('--')) readLongOption(argument, remaining, invocation);
      else if (argument.startsWith('-') && argument !== STANDARD_STREAM)
        readShortOptions(argument, remaining, invocation);
      else if (argument === '') throw new CommandError('the name of an input is empty');
      else invocation.inputs.push(argument);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      invocation.mistakes.push(error);
    }
  }
  return invocation;
}

function readLongOption(argument: string, remaining: Iterator<string>, invocation: Invocation): void {
  const [name, ...valueParts] = argument.split('=');
  const option = OPTIONS.get(name);
  if (!option) throw unknownOption(name, name);
  const value = valueParts.length > 0 ? valueParts.join('=') : undefined;
  applyOption(name, option, value, remaining, invocation);
}

/** Letters may share a dash, and one that takes a value takes the rest of the argument. */
function readShortOptions(argument: string, remaining: Iterator<string>, invocation: Invocation): void {
  const letters = [...argument.slice(1)];
  for (const [index, letter] of letters.entries()) {
    const name = `-${letter}`;
    const option = OPTIONS.get(name);
    if (!option) throw unknownOption(name, `-${argument.split('=')[0]}`);
    applyOption(name, option, letters.slice(index + 1).join('') || undefined, remaining, invocation);
    if (option.takes) return;
  }
}

function applyOption(
  name: string,
  option: Option,
  attached: string | undefined,
  remaining: Iterator<string, undefined>,
  invocation: Invocation,
): void {
  if (option.takes === undefined) return option.apply(invocation);
  if (option.takes === 'optional') return option.apply(invocation, attached);
  const value = attached ?? (option.takes === 'required' ? remaining.next().value : undefined);
  // An empty value is most often a shell variable that was never set. Halibut accepts one after `-C`.
  const isMissing = value === undefined || (value === '' && name.startsWith('--'));
  if (isMissing) throw new CommandError(`\`${name}\` needs a value`, `write \`${usageOf(option)}\``);
  option.apply(invocation, value);
}

function unknownOption(name: string, asLongOption: string): CommandError {
  const longNames = [...OPTIONS.keys()].filter((known) => known.startsWith('--')).map((known) => known.slice(2));
  const typed = asLongOption.slice(2);
  const completions = typed.length > 1 ? longNames.filter((known) => known.startsWith(typed)) : [];
  const help = completions.length === 1 ? `did you mean \`--${completions[0]}\`?` : didYouMean(typed, longNames, '--');
  return new CommandError(`unknown option \`${name}\``, help ?? '`halibut-js --help` lists the options');
}

/** How an option is written with its value. */
export function usageOf(option: Option): string {
  const [name] = option.names;
  if (option.takes === undefined) return name;
  if (option.takes === 'optional') return `${name}[=${option.placeholder}]`;
  return `${name}${name.startsWith('--') ? '=' : ''}${option.placeholder}`;
}
