// The text of a paragraph, and the braces within it.
import { checkNesting } from '../diagnostics/limits.js';
import type { Position } from '../diagnostics/problem.js';
import { reportMissingBrace, reportNul, reportUnclosedBrace } from './arguments.js';
import type { InlineReader, Operand, Use } from './commands/command.js';
import { inlineCommand, paragraphCommand } from './commands/registry.js';
import type { Expander } from './expander.js';
import { keepLineEnds } from './line-ends.js';
import { reportMisplacedCommand, reportStrayBrace } from './misplaced.js';
import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE, type Scanner } from './scanner.js';
import type { InlineStyle, ParsedInline } from './tree.js';

/** Parses the text of one paragraph at a time. */
export class InlineParser implements InlineReader {
  style: InlineStyle | undefined = undefined;
  isIndexing = false;
  isFallback = false;
  private depth = 0;
  private lastStrayBrace = -Infinity;
  /** Spaces count only once the paragraph has shown something. */
  private hasStarted = false;
  private isInContainer = false;
  private enders: readonly string[] | undefined = undefined;

  constructor(
    readonly scanner: Scanner,
    private readonly expander: Expander,
  ) {}

  /**
   * @param isInContainer Whether a `}` ends the paragraph, by closing a command that holds paragraphs.
   * @param enders Commands that end the text even without a blank line.
   */
  parseParagraph(isInContainer: boolean, enders?: readonly string[]): ParsedInline[] {
    this.hasStarted = false;
    this.isInContainer = isInContainer;
    this.enders = enders;
    return compact(this.parseUntilClose([]));
  }

  /** Parses `{text}` that stands before a paragraph's own text. */
  parseBraces(): ParsedInline[] {
    this.enders = undefined;
    return this.parseApart();
  }

  parseApart(): ParsedInline[] {
    const { style, isIndexing, hasStarted } = this;
    this.style = undefined;
    this.isIndexing = this.hasStarted = false;
    const children = withoutLastSpace(this.parseChildren());
    Object.assign(this, { style, isIndexing, hasStarted });
    return children;
  }

  start(): void {
    this.hasStarted = true;
  }

  add(node: ParsedInline, out: ParsedInline[]): void {
    this.hasStarted = true;
    out.push(node);
  }

  expectBrace({ name, position }: Use, rest = '{text}'): boolean {
    if (this.scanner.peek() === OPEN_BRACE) return true;
    reportMissingBrace(this.scanner, name, position, `\\${name}${rest}`);
    return false;
  }

  /** Most groups hold just a word or two, and skip the general loop. */
  parseChildren(): ParsedInline[] {
    const position = this.scanner.position + 1;
    const text = this.hasStarted ? this.scanner.readSimpleGroup() : undefined;
    if (text === undefined) return compact(this.parseGroup([]));
    return [{ kind: 'text', position, end: position + text.length, text }];
  }

  parseOperand(use: Use, rest: string, operands: readonly Operand[]): ParsedInline[] {
    const { scanner } = this;
    const name = scanner.peekCommand();
    if (name && this.expander.expandInline(name, true)) return this.parseChildren();
    // It is about to be reported, and may well be a style that an extension has.
    if (name && this.expander.isUnknown(name)) return [];
    const command = name === undefined ? undefined : inlineCommand(name);
    if (!command?.operand || !operands.includes(command.operand)) {
      return this.expectBrace(use, rest) ? this.parseChildren() : [];
    }
    const out: ParsedInline[] = [];
    const { position } = scanner;
    scanner.skipCommand(command.name);
    command.parse(this, { name: command.name, position }, out);
    return compact(out);
  }

  private parseUntilClose(out: ParsedInline[]): ParsedInline[] {
    const { scanner } = this;
    let isAfterSpace = false;
    let textEnd = -1;
    while (!scanner.atParagraphEnd()) {
      const code = scanner.peek();
      const { position } = scanner;
      const wasAfterSpace: boolean = isAfterSpace;
      isAfterSpace = false;
      if (code === BACKSLASH) {
        const name = scanner.peekCommand() ?? '';
        if (this.expander.expand(name, false)) continue;
        const command = inlineCommand(name);
        const isEnd = this.enders?.includes(name) || (!command && paragraphCommand(name)?.interrupts);
        if (isEnd) return scanner.offset === textEnd ? withoutLastSpace(out) : out;
        scanner.skipCommand(name);
        if (command) command.parse(this, { name, position }, out);
        else this.parseOther(name, position, out);
        isAfterSpace = wasAfterSpace && command?.keepsSpace?.(scanner) === true;
      } else if (code === CLOSE_BRACE) {
        if (this.depth > 0 || this.isInContainer) break;
        reportStrayBrace(scanner, '}');
        scanner.offset++;
      } else if (code === OPEN_BRACE) {
        // A row of them is one mistake.
        if (position !== this.lastStrayBrace + 1) reportStrayBrace(scanner, '{');
        this.lastStrayBrace = position;
        this.parseGroup(out);
      } else if (code === 0) {
        const nodes = scanner.takeNodes('inline');
        if (nodes) for (const node of nodes) this.add(node, out);
        else if (scanner.take(0)) reportNul(scanner, position);
      } else {
        const { offset } = scanner;
        const text = scanner.readText();
        isAfterSpace = text[text.length - 1] === ' ';
        textEnd = scanner.offset;
        this.addText(text, position, out, scanner.linesFrom(offset));
      }
    }
    return out;
  }

  private addText(text: string, position: Position, out: ParsedInline[], lines?: string): void {
    const shown = this.hasStarted || text[0] !== ' ' ? text : text.slice(1);
    if (shown === '') return;
    this.hasStarted = true;
    const { end } = this.scanner;
    const last = out.length > 0 && !this.isFallback ? out[out.length - 1] : undefined;
    if (last?.kind !== 'text') out.push({ kind: 'text', position, end, text: shown });
    else out[out.length - 1] = { kind: 'text', position: last.position, end, text: last.text + shown };
    keepLineEnds(out[out.length - 1], last, shown, lines);
  }

  /** Deals with a backslash that starts no inline command. */
  private parseOther(name: string, position: Position, out: ParsedInline[]): void {
    if (name === '\\' || name === '{' || name === '}') return this.addText(name, position, out);
    reportMisplacedCommand(this.scanner, this.expander, name, position);
    // Neither its arguments nor a paragraph that has nothing else are further mistakes.
    if (name !== '' && this.expander.isUnknown(name)) this.addText(`\\${name}`, position, out);
    while (this.scanner.peek() === OPEN_BRACE) this.parseGroup([]);
  }

  /** Parses `{...}`, which must be next. */
  private parseGroup(out: ParsedInline[]): ParsedInline[] {
    const { scanner } = this;
    const { position } = scanner;
    checkNesting(++this.depth, position);
    scanner.offset++;
    this.parseUntilClose(out);
    while (scanner.skipSeemingEnd()) {
      this.addText(' ', scanner.position, out);
      this.parseUntilClose(out);
    }
    if (!scanner.take(CLOSE_BRACE)) reportUnclosedBrace(scanner, position, scanner.position, 'paragraph');
    this.depth--;
    return out;
  }
}

function withoutLastSpace(out: ParsedInline[]): ParsedInline[] {
  const last = out.at(-1);
  if (last?.kind !== 'text' || !last.text.endsWith(' ')) return out;
  return last.text === ' ' ? out.slice(0, -1) : [...out.slice(0, -1), { ...last, text: last.text.slice(0, -1) }];
}

/** An array that has grown by `push` keeps spare room, which in a tree of short lists is a third of its size. */
function compact(nodes: ParsedInline[]): ParsedInline[] {
  return nodes.slice();
}
