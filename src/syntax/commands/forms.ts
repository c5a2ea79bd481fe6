// The two usual forms of a paragraph command: arguments and then text, or arguments alone.
import type { Span } from '../../diagnostics/problem.js';
import { readPlainArgument, reportMissingBrace, type Argument } from '../arguments.js';
import { CLOSE_BRACE, OPEN_BRACE, type Scanner } from '../scanner.js';
import type { ParsedBlock, ParsedInline } from '../tree.js';
import type { BlockReader, ParagraphCommand, Use } from './command.js';

export interface Signature {
  /** How many arguments it needs, and the most that it takes if that is more. */
  readonly args: number;
  readonly maxArgs?: number;
  /** What follows the name, for help with a mistake. */
  readonly example: string;
}

interface Form extends Signature, Pick<ParagraphCommand, 'name' | 'help' | 'isAddition' | 'variants'> {
  /** Whether another of the same command may follow with no blank line between. */
  readonly repeats?: boolean;
}

export interface ParagraphParts extends Span, Use {
  readonly args: readonly string[];
  readonly children: readonly ParsedInline[];
}

interface TextForm extends Form {
  /** Whether `\lcont` can add to it. */
  readonly canContinue?: boolean;
  /** Other commands that may follow with no blank line between. */
  readonly enders?: readonly string[];
  build(parts: ParagraphParts): ParsedBlock;
}

interface BareForm extends Form {
  /** Whether extensions' commands may stand in its arguments. */
  readonly expands?: boolean;
  /** Is not called if arguments are missing. */
  act(reader: BlockReader, args: readonly Argument[], span: Span): void;
}

export function withText(form: TextForm): ParagraphCommand {
  const enders = form.repeats ? [form.name] : form.enders;
  return {
    ...form,
    level: 'paragraph',
    parse(reader, use) {
      const { scanner } = reader;
      const { name, position } = use;
      const given = readArguments(scanner, use, form, false);
      const children = reader.parseText(enders);
      reader.canContinue = form.canContinue ?? false;
      const args = given.length >= form.args ? given.map((arg) => arg.text) : [''];
      if (children.length > 0) return reader.add(form.build({ name, position, end: scanner.end, args, children }));
      // As in Halibut, a paragraph with no text is left out, even a heading.
      if (name === 'preamble') return;
      const message = `this \`\\${name}\` has no text, so it is left out`;
      scanner.warn({ code: 'empty-paragraph', message, position, help: 'give it some text, or remove it' });
    },
  };
}

export function withoutText(form: BareForm): ParagraphCommand {
  return {
    ...form,
    level: 'paragraph',
    parse(reader, use) {
      const end = reader.scanner.endOfCommand(use.name);
      const expand = form.expands ? (name: string): boolean => reader.expandAdded(name) : undefined;
      const args = readArguments(reader.scanner, use, form, true, expand);
      expectNoText(reader, form);
      reader.canContinue = false;
      if (args.length >= form.args) form.act(reader, args, { position: use.position, end: args.at(-1)?.end ?? end });
    },
  };
}

/** Reads a command's name and its plain arguments. */
export function readArguments(
  scanner: Scanner,
  use: Use,
  signature: Signature,
  allowsSpaces: boolean,
  expand?: (name: string) => boolean,
): Argument[] {
  const { name, position } = use;
  const { args: least, maxArgs: most = least, example } = signature;
  const args: Argument[] = [];
  scanner.skipCommand(name);
  if (allowsSpaces) scanner.skipSpaceAndInvisible();
  while (scanner.peek() === OPEN_BRACE) {
    args.push(readPlainArgument(scanner, name, true, expand));
    if (allowsSpaces) scanner.skipSpaceAndInvisible();
  }
  if (args.length < least) reportMissingBrace(scanner, name, position, `\\${name}${example}`);
  if (args.length > most) {
    scanner.error({
      code: 'argument-count',
      message: `\`\\${name}\` takes ${most === 0 ? 'no argument' : 'only one argument'} in braces`,
      position: args[0].position,
      end: args[args.length - 1].end,
      help: `write \`\\${name}${example}\``,
    });
  }
  return args;
}

function expectNoText({ scanner, isInContainer }: BlockReader, { name, repeats }: Form): void {
  if (scanner.atParagraphEnd() || (repeats && scanner.peekCommand() === name)) return;
  const message = `\`\\${name}\` must be alone in its paragraph`;
  const span = { position: scanner.position, end: scanner.endOfLine() };
  scanner.error({ code: 'unexpected-text', message, ...span, help: 'put a blank line before this' });
  if (scanner.peek() !== CLOSE_BRACE || !isInContainer) scanner.readParagraph();
}
