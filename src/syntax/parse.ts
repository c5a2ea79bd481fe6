// Divides a file into paragraphs, and hands each to its command.
import { checkNesting } from '../diagnostics/limits.js';
import { FatalProblem, type Problem, type Span } from '../diagnostics/problem.js';
import { findCharset } from '../source/charsets/index.js';
import type { SourceFile } from '../source/source-file.js';
import { reportMissingBrace, reportUnclosedBrace } from './arguments.js';
import { blankInvisible } from './blank-invisible.js';
import type { BlockReader, Use } from './commands/command.js';
import { paragraphCommand } from './commands/registry.js';
import { Expander, type Environment } from './expander.js';
import { InlineParser } from './inline.js';
import { CLOSE_BRACE, END, OPEN_BRACE, Scanner, type Macro } from './scanner.js';
import type { Segment, SegmentStart } from './segment.js';
import type { ParsedBlock, ParsedInline, ParsedTableRow } from './tree.js';

/** Parses up to the next `\include`, adding the macros that it meets to `environment`. */
export function parseSegment(source: SourceFile, start: SegmentStart, environment: Environment): Segment {
  return new SegmentParser(source, start, environment).parse();
}

class SegmentParser implements BlockReader {
  readonly scanner: Scanner;
  canContinue = false;
  private readonly expander: Expander;
  private readonly inline: InlineParser;
  private readonly blocks: Segment['blocks'][number][] = [];
  private readonly charsetSwitches: [offset: number, charset: string][] = [];
  private readonly open: number[];
  private included: Segment['include'];
  private amend: Parameters<BlockReader['amendNext']>[0] | undefined;

  constructor(
    private readonly source: SourceFile,
    start: SegmentStart,
    private readonly environment: Environment,
  ) {
    this.scanner = new Scanner(source, start.offset, environment.keepsInvisible ? (text) => text : blankInvisible);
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
      while (scanner.peek() !== END && !this.included) this.parseParagraph();
      this.amended(undefined);
      if (!this.included) {
        for (const offset of this.open) reportUnclosedBrace(scanner, source.base + offset, scanner.endOfFile(), 'file');
      }
    } catch (error) {
      if (!(error instanceof FatalProblem)) throw error;
      problems.push(error.problem);
    }
    return {
      base: source.base,
      blocks: this.blocks,
      problems,
      inherited: [...expander.inherited],
      defined: [...expander.defined.values()],
      uses: expander.uses,
      added: expander.added,
      expanded: environment.expanded - expandedBefore,
      charsetSwitches: this.charsetSwitches,
      include: this.included,
    };
  }

  get isInContainer(): boolean {
    return this.open.length > 0;
  }

  add(block: ParsedBlock | ParsedTableRow): void {
    this.blocks.push(this.amended(block) ?? block);
  }

  amendNext(amend: NonNullable<typeof this.amend>): void {
    this.amended(undefined);
    this.amend = amend;
  }

  parseBraces(): ParsedInline[] | undefined {
    return this.scanner.peek() === OPEN_BRACE ? this.inline.parseBraces() : undefined;
  }

  parseText(enders?: readonly string[]): ParsedInline[] {
    return this.inline.parseParagraph(this.isInContainer, enders);
  }

  openContainer({ name, position }: Use): boolean {
    const { scanner } = this;
    scanner.skipCommand(name);
    if (scanner.peek() !== OPEN_BRACE) {
      reportMissingBrace(scanner, name, position, `\\${name}{ paragraphs }`);
      return false;
    }
    checkNesting(this.open.push(scanner.position - this.source.base), position);
    scanner.offset++;
    this.amended(undefined);
    this.blocks.push({ kind: 'open', position, end: scanner.end, command: name });
    this.canContinue = false;
    scanner.skipBlank();
    return true;
  }

  define(macro: Macro): void {
    this.expander.define(macro);
  }

  expandAdded(name: string): boolean {
    return this.expander.expandInline(name, false);
  }

  switchCharset(offset: number, name: string): void {
    const charset = findCharset(name);
    if (charset) this.source.switchCharset(offset, charset);
    this.charsetSwitches.push([offset, name]);
    this.scanner.reload();
  }

  include(pattern: string, span: Span): void {
    this.included = { pattern, ...span, next: { offset: this.scanner.offset, open: this.open } };
  }

  private amended(block: ParsedBlock | ParsedTableRow | undefined): ParsedBlock | undefined {
    const { amend } = this;
    this.amend = undefined;
    return amend?.(block);
  }

  private parseParagraph(): void {
    const { scanner } = this;
    const { position } = scanner;
    const name = scanner.peekCommand() ?? '';
    const named = name === '' ? undefined : paragraphCommand(name);
    const command = named?.isMeant?.(scanner) === false ? undefined : named;
    if (this.isInContainer && scanner.take(CLOSE_BRACE)) {
      this.open.pop();
      this.amended(undefined);
      this.blocks.push({ kind: 'close', position, end: scanner.end });
      this.canContinue = false;
    } else if (name !== '' && !command?.beatsMacros && this.expander.expand(name, true)) {
      if (scanner.expansionDepth > 0 && scanner.expansions.at(-1)?.extension) scanner.skipBlank();
    } else if (command) {
      command.parse(this, { name, position });
    } else {
      this.parseOrdinary();
    }
    if (scanner.atParagraphEnd()) scanner.skipBlank();
  }

  private parseOrdinary(): void {
    const { scanner } = this;
    const { position } = scanner;
    const given = scanner.takeNodes('block');
    if (given) {
      for (const block of given) this.add(block);
    } else {
      const children = this.parseText();
      if (children.length > 0) this.add({ kind: 'paragraph', position, end: scanner.end, children });
    }
    this.canContinue = ['listItem', 'note'].includes(given?.at(-1)?.kind ?? '');
  }
}
