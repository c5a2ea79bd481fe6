// What a command declares, and what the parser lends it.
import type { Position, Span } from '../../diagnostics/problem.js';
import type { Macro, Scanner } from '../scanner.js';
import type { ParsedNode } from '../shapes.js';
import type { InlineStyle, ParsedBlock, ParsedInline, ParsedTableRow } from '../tree.js';

/** A command that documents can use. */
export interface CommandInfo {
  /** Without the backslash. */
  readonly name: string;
  /** How many arguments in braces it needs. */
  readonly args: number;
  /** Whether it stands within a paragraph or starts one. */
  readonly level: 'inline' | 'paragraph';
  readonly help: string;
  /** The extension that adds it. */
  readonly extension?: string;
}

interface Declared extends CommandInfo {
  /** Set if Halibut lacks it, so that an extension may take its name. */
  readonly isAddition?: boolean;
  /** Other names that it answers to, such as `S2`. */
  readonly variants?: RegExp;
}

/** A command's name as it stands in the source. */
export interface Use {
  readonly name: string;
  readonly position: Position;
}

/** What a command can be to `\i` or `\W`, which may be followed by one in place of a brace. */
export type Operand = 'style' | 'indexTerm';

export interface InlineCommand extends Declared {
  readonly level: 'inline';
  readonly operand?: Operand;
  /** Reads what follows the name, and adds its nodes to `out`. */
  parse(reader: InlineReader, use: Use, out: ParsedInline[]): void;
  /** For a command that shows nothing, after a space: whether that space is still the last thing read. */
  keepsSpace?(scanner: Scanner): boolean;
}

export interface InlineReader {
  readonly scanner: Scanner;
  /** What the text that is being read stands within. A command that changes one puts it back. */
  style: InlineStyle | undefined;
  isIndexing: boolean;
  isFallback: boolean;
  /** Notes that the paragraph shows something, so that spaces count from here on. */
  start(): void;
  add(node: ParsedInline, out: ParsedInline[]): void;
  /** Reports an error unless `{` is next. `rest` is what should follow the command, for the error's help. */
  expectBrace(use: Use, rest?: string): boolean;
  /** Parses `{text}`, which must be next. */
  parseChildren(): ParsedInline[];
  /** The same for text that is shown elsewhere, and so is not within the style or index term around it. */
  parseApart(): ParsedInline[];
  /** Parses `{text}`, or a command that is one of `operands`, such as `\c{text}`, or any that an extension adds. */
  parseOperand(use: Use, rest: string, operands: readonly Operand[]): ParsedInline[];
}

export interface ParagraphCommand extends Declared {
  readonly level: 'paragraph';
  /** Set if it is read even where a macro has its name. */
  readonly beatsMacros?: boolean;
  /** Set if it ends the paragraph before it, even with no blank line. */
  readonly interrupts?: boolean;
  /** For a name that is also an inline command's: whether this one is meant by what is next. */
  isMeant?(scanner: Scanner): boolean;
  /** Reads from its name on. */
  parse(reader: BlockReader, use: Use): void;
  /** For a command whose braces hold paragraphs: adds them to the blocks before it, once they are all known. */
  close?(blocks: ParsedBlock[], inner: ParsedBlock[], span: Span): void;
}

export interface BlockReader {
  readonly scanner: Scanner;
  /** Whether `\lcont` can add to the last paragraph. */
  canContinue: boolean;
  /** Whether a `}` here would close a command that holds paragraphs. */
  readonly isInContainer: boolean;
  add(block: ParsedBlock | ParsedTableRow): void;
  /** Has the next block replaced by what `amend` gives. It gets undefined if a brace or the file's end comes first. */
  amendNext(amend: (block: ParsedNode | undefined) => ParsedBlock | undefined): void;
  /** Parses `{text}` if it is next. */
  parseBraces(): ParsedInline[] | undefined;
  /** Parses up to the end of the paragraph, or to any of the commands `enders`. */
  parseText(enders?: readonly string[]): ParsedInline[];
  /** Reads the name and brace of a command that holds paragraphs. False if the brace is missing. */
  openContainer(use: Use): boolean;
  define(macro: Macro): void;
  /** Expands the command that is next, if it is an inline one that an extension adds. */
  expandAdded(name: string): boolean;
  /** Reads on from the line at `offset` in another charset. */
  switchCharset(offset: number, name: string): void;
  /** Ends the segment here, for the files that `pattern` names. */
  include(pattern: string, span: Span): void;
}

/** A name ends after a leading `u` and its hex digits, so no longer name can start with that letter. */
export function isCommandName(name: string): boolean {
  return /^(?!u.)[A-Za-z0-9]+$/.test(name);
}
