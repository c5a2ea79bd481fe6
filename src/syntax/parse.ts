// Divides a file into paragraphs, and acts on the commands that change how the rest is read.
import { checkNesting } from '../diagnostics/limits.js';
import { FatalProblem, type Position, type Problem } from '../diagnostics/problem.js';
import { findCharset } from '../source/charsets/index.js';
import type { SourceFile } from '../source/source-file.js';
import { readPlainArgument, reportMissingBrace, reportUnclosedBrace, type Argument } from './arguments.js';
import { parseCodeBlock } from './code-block.js';
import { InlineParser } from './inline.js';
import { Expander, type Environment } from './macros.js';
import { ORDINARY_PARAGRAPH, paragraphCommand, type ParagraphCommand } from './paragraphs.js';
import { CLOSE_BRACE, END, OPEN_BRACE, Scanner } from './scanner.js';
import type { Piece, Segment, SegmentStart } from './segment.js';

const FIRST_TOKEN = /\\(?:[A-Za-z0-9]+|.)|[^ \t\n\\{}-]+-?|[^ \t\n]|/y;

/** Parses up to the next `\include`, adding the macros that it meets to `environment`. */
export function parseSegment(source: SourceFile, start: SegmentStart, environment: Environment): Segment {
  return new SegmentParser(source, start, environment).parse();
}

/** Whether a segment passed a limit, so that nothing after it can be trusted. */
export function isAbandoned({ problems }: Segment): boolean {
  return problems.some(({ code }) => code === 'limit-exceeded' || code === 'too-many-errors');
}

class SegmentParser {
  private readonly scanner: Scanner;
  private readonly expander: Expander;
  private readonly inline: InlineParser;
  private readonly pieces: Piece[] = [];
  private readonly charsetSwitches: [offset: number, charset: string][] = [];
  private readonly open: number[];
  private include: Segment['include'];
  /** Whether the last paragraph was an item that `\lcont` can continue. */
  private isAfterItem = false;

  constructor(
    private readonly source: SourceFile,
    start: SegmentStart,
    private readonly environment: Environment,
  ) {
    this.scanner = new Scanner(source, start.offset);
    this.expander = new Expander(this.scanner, environment);
    this.inline = new InlineParser(this.scanner, this.expander);
    this.open = [...start.open];
  }

  parse(): Segment {
    const { scanner, expander, environment, source } = this;
    const expandedBefore = environment.expanded;
    const problems: Problem[] = scanner.problems;
    try {
      scanner.skipBlank();
      while (scanner.peek() !== END && !this.include) this.parseParagraph();
      if (!this.include) {
        for (const offset of this.open) reportUnclosedBrace(scanner, source.base + offset, scanner.endOfFile(), 'file');
      }
    } catch (error) {
      if (!(error instanceof FatalProblem)) throw error;
      problems.push(error.problem);
    }
    return {
      base: source.base,
      pieces: this.pieces,
      problems,
      inherited: [...expander.inherited],
      defined: [...expander.defined.values()],
      added: expander.added,
      expanded: environment.expanded - expandedBefore,
      charsetSwitches: this.charsetSwitches,
      include: this.include,
    };
  }

  private parseParagraph(): void {
    const { scanner } = this;
    const { position } = scanner;
    const name = scanner.peekCommand() ?? '';
    const isBeforeBrace = scanner.text.charCodeAt(scanner.offset + name.length + 1) === OPEN_BRACE;
    const endsExpansion = scanner.offset + name.length + 1 === scanner.text.length;
    if (this.open.length > 0 && scanner.take(CLOSE_BRACE)) {
      this.open.pop();
      this.pieces.push({ kind: 'close', position });
      this.isAfterItem = false;
    } else if (name === 'c' && !isBeforeBrace && !endsExpansion) {
      this.pieces.push(parseCodeBlock(scanner));
      this.isAfterItem = false;
    } else if (name === 'quote' || name === 'lcont') {
      this.openContainer(name, position);
    } else if (name === '#' && !isBeforeBrace) {
      this.skipRestOfParagraph();
    } else if (name !== '' && this.expander.expand(name, true)) {
      if (scanner.expansionDepth > 0 && scanner.expansions.at(-1)?.extension) scanner.skipBlank();
    } else {
      const command = paragraphCommand(name);
      if (command) scanner.skipCommand(name);
      this.parseCommand(
        name,
        command ?? ORDINARY_PARAGRAPH,
        command ? this.readArguments(name, command, position) : [],
        position,
      );
    }
    if (scanner.atParagraphEnd()) scanner.skipBlank();
  }

  private openContainer(name: 'quote' | 'lcont', position: Position): void {
    const { scanner } = this;
    scanner.skipCommand(name);
    if (scanner.peek() !== OPEN_BRACE) return reportMissingBrace(scanner, name, position, `\\${name}{ paragraphs }`);
    checkNesting(this.open.push(scanner.position - this.source.base), position);
    scanner.offset++;
    scanner.skipBlank();
    if (name === 'lcont' && !this.isAfterItem) {
      const help = 'put it straight after a `\\b`, `\\n` or `\\dd` paragraph; an item takes only one';
      const notes = [{ message: 'nothing is continued by this', position: scanner.position }];
      scanner.error({
        code: 'misplaced-continuation',
        message: '`\\lcont` must follow a list item',
        position,
        help,
        notes,
      });
    }
    this.pieces.push({ kind: name === 'quote' ? 'openQuote' : 'openContinuation', position });
    this.isAfterItem = false;
  }

  private readArguments(name: string, command: ParagraphCommand, position: Position): Argument[] {
    const { scanner } = this;
    const args: Argument[] = [];
    if (!command.hasText) scanner.skipSpaceAndInvisible();
    while (scanner.peek() === OPEN_BRACE) {
      args.push(readPlainArgument(scanner, name, true));
      if (!command.hasText) scanner.skipSpaceAndInvisible();
    }
    if (args.length < command.minArgs) reportMissingBrace(scanner, name, position, command.example);
    if (args.length > command.maxArgs) {
      scanner.error({
        code: 'argument-count',
        message: `\`\\${name}\` takes ${command.maxArgs === 0 ? 'no argument' : 'only one argument'} in braces`,
        position: args[0].position,
        help: `write \`${command.example}\``,
      });
    }
    return args;
  }

  private parseCommand(name: string, command: ParagraphCommand, args: readonly Argument[], position: Position): void {
    const isSound = args.length >= command.minArgs;
    if (name === 'define') return this.parseDefinition(args[0]?.text, position);
    const children = command.hasText
      ? this.inline.parseParagraph(this.open.length > 0, command.repeats ? name : undefined)
      : [];
    if (!command.hasText) this.expectNoText(name, command);
    this.isAfterItem = name === 'b' || name === 'n' || name === 'dd';
    const texts = isSound ? args.map((arg) => arg.text) : [''];
    if (name === 'cfg' && isSound) this.addSetting(args, position);
    else if (name === 'include' && isSound) this.endAtInclude(texts[0], position);
    // As in Halibut, a paragraph with no text is left out, even a heading.
    else if (command.build && (children.length > 0 || !command.hasText))
      this.pieces.push(command.build({ position, args: texts, children }));
    else if (command.build && command !== ORDINARY_PARAGRAPH) this.warnOfEmpty(name, position);
  }

  private warnOfEmpty(name: string, position: Position): void {
    const message = `this \`\\${name}\` has no text, so it is left out`;
    this.scanner.warn({ code: 'empty-paragraph', message, position, help: 'give it some text, or remove it' });
  }

  private expectNoText(name: string, command: ParagraphCommand): void {
    const { scanner } = this;
    if (scanner.atParagraphEnd() || (command.repeats && scanner.peekCommand() === name)) return;
    const message = `\`\\${name}\` must be alone in its paragraph`;
    scanner.error({
      code: 'unexpected-text',
      message,
      position: scanner.position,
      help: 'put a blank line before this',
    });
    if (scanner.peek() !== CLOSE_BRACE || this.open.length === 0) this.skipRestOfParagraph();
  }

  private skipRestOfParagraph(): void {
    while (!this.scanner.atParagraphEnd()) this.scanner.readParagraph();
  }

  private parseDefinition(name: string | undefined, position: Position): void {
    const { scanner } = this;
    // Halibut passes over whatever follows the name, expecting a space. We do the same, but say so.
    if (scanner.atParagraphEnd()) {
      const help = 'write `\\.` as the text of a macro that should give nothing';
      const message = 'this macro has no text, so the next paragraph becomes its text';
      scanner.skipBlank();
      if (scanner.peek() !== END) scanner.warn({ code: 'macro-text', message, position, help });
    } else if (!scanner.skipSpace()) {
      const lost = { position: scanner.position, subject: scanner.readMatch(FIRST_TOKEN) };
      scanner.warn({
        ...lost,
        code: 'macro-text',
        message: 'this is left out of the macro',
        help: 'put a space after the name',
      });
      scanner.skipSpace();
    }
    const textPosition = scanner.position;
    let text = '';
    while (!scanner.atParagraphEnd()) text += scanner.readParagraph();
    if (name !== undefined) this.expander.define({ name, text, position: textPosition }, position);
  }

  private addSetting([name, ...values]: readonly Argument[], position: Position): void {
    const args = values.map((value) => value.text);
    const rawArgs = values.map((value) => this.source.savedForm(value.written));
    this.pieces.push({ kind: 'directive', position, name: name.text, args, rawArgs });
    // An unknown charset is reported when the settings are read.
    const charset = name.text.toLowerCase() === 'input-charset' ? findCharset(args[0] ?? '') : undefined;
    if (!charset) return;
    const { scanner } = this;
    scanner.skipBlank();
    if (scanner.expansionDepth > 0 || scanner.peek() === END) return;
    const lineStart = scanner.text.lastIndexOf('\n', scanner.offset) + 1;
    const isOnLaterLine = lineStart > position - this.source.base;
    const offset = isOnLaterLine ? lineStart : scanner.text.indexOf('\n', scanner.offset) + 1;
    this.source.switchCharset(offset, charset);
    this.charsetSwitches.push([offset, args[0]]);
    scanner.reload();
  }

  private endAtInclude(pattern: string, position: Position): void {
    const { scanner } = this;
    scanner.skipBlank();
    if (scanner.expansionDepth === 0) {
      this.include = { pattern, position, next: { offset: scanner.offset, open: this.open } };
    } else {
      const message = '`\\include` must be the last thing that a macro or command gives';
      scanner.error({ code: 'misplaced-command', message, position, help: 'move what follows it into the document' });
    }
  }
}
