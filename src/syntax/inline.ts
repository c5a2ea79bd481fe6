// The text of a paragraph and the commands within it.
import { checkNesting } from '../diagnostics/limits.js';
import type { Position } from '../diagnostics/problem.js';
import { characterNamed, readPlainArgument, readSourceArgument } from './arguments.js';
import { reportMissingBrace, reportNul, reportUnclosedBrace } from './arguments.js';
import { indexMarkFor } from './index-tags.js';
import type { Expander } from './macros.js';
import { reportMisplacedCommand, reportStrayBrace } from './misplaced.js';
import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE, type Scanner } from './scanner.js';
import { isCode } from './styles.js';
import type { ParsedInline, InlineStyle } from './tree.js';

const STYLES: ReadonlyMap<string | undefined, InlineStyle> = new Map([
  ['e', 'emphasis'],
  ['s', 'strong'],
  ['c', 'code'],
  ['cw', 'weakCode'],
]);
const DEFAULT_DATE_FORMAT = '%c';

/** Parses the text of one paragraph at a time. */
export class InlineParser {
  private style: InlineStyle | undefined = undefined;
  private isIndexing = false;
  private isFallback = false;
  private depth = 0;
  private lastStrayBrace = -Infinity;
  /** Spaces count only once the paragraph has shown something. */
  private hasStarted = false;
  private isInContainer = false;
  private nextParagraphCommand: string | undefined = undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly expander: Expander,
  ) {}

  /**
   * @param isInContainer Whether a `}` ends the paragraph, by closing a `\quote` or `\lcont`.
   * @param nextParagraphCommand A command that starts another paragraph even without a blank line.
   */
  parseParagraph(isInContainer: boolean, nextParagraphCommand?: string): ParsedInline[] {
    this.hasStarted = false;
    this.isInContainer = isInContainer;
    this.nextParagraphCommand = nextParagraphCommand;
    return compact(this.parseUntilClose([]));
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
        if (name === this.nextParagraphCommand) return scanner.offset === textEnd ? withoutLastSpace(out) : out;
        scanner.skipCommand(name);
        // A comment between two spaces leaves one of them.
        if (name === '#') isAfterSpace = this.skipComment(position) && wasAfterSpace && scanner.skipSpace();
        else if (name === '.') isAfterSpace = wasAfterSpace;
        else this.parseCommand(name, position, out);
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
        reportNul(scanner, position);
        scanner.offset++;
      } else {
        const text = scanner.readText();
        isAfterSpace = text[text.length - 1] === ' ';
        textEnd = scanner.offset;
        this.addText(text, position, out);
      }
    }
    return out;
  }

  private addText(text: string, position: Position, out: ParsedInline[]): void {
    const shown = this.hasStarted || text[0] !== ' ' ? text : text.slice(1);
    if (shown === '') return;
    this.hasStarted = true;
    const last = out.length > 0 && !this.isFallback ? out[out.length - 1] : undefined;
    if (last?.kind === 'text') out[out.length - 1] = { kind: 'text', position: last.position, text: last.text + shown };
    else out.push({ kind: 'text', position, text: shown });
  }

  private add(node: ParsedInline, out: ParsedInline[]): void {
    this.hasStarted = true;
    out.push(node);
  }

  private parseCommand(name: string, position: Position, out: ParsedInline[]): void {
    const style = STYLES.get(name);
    if (style) return this.parseStyled(name, style, position, out);
    switch (name) {
      case '\\':
      case '{':
      case '}':
        return this.addText(name, position, out);
      case '-':
        return this.add({ kind: 'unbreakable', position, text: '-' }, out);
      case '_':
        return this.add({ kind: 'unbreakable', position, text: ' ' }, out);
      case 'q':
      case 'cq':
        return this.parseQuoted(name, position, out);
      case 'i':
      case 'ii':
      case 'I':
        return this.parseIndexed(name, position, out);
      case 'k':
      case 'K':
        return this.parseReference(name, position, out);
      case 'W':
        return this.parseLink(position, out);
      case 'date': {
        const hasFormat = this.scanner.peek() === OPEN_BRACE;
        const format = hasFormat ? readPlainArgument(this.scanner, name, false).text : '';
        return this.add({ kind: 'date', position, format: format || DEFAULT_DATE_FORMAT }, out);
      }
    }
    const character = characterNamed(name);
    if (character !== undefined) return this.parseCharacter(character, position, out);
    reportMisplacedCommand(this.scanner, this.expander, name, position);
    // Its arguments are not further mistakes.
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

  /** Parses `{...}` into a list of its own. Most groups hold just a word or two, and skip the general loop. */
  private parseChildren(): ParsedInline[] {
    const position = this.scanner.position + 1;
    const text = this.hasStarted ? this.scanner.readSimpleGroup() : undefined;
    return text === undefined ? compact(this.parseGroup([])) : [{ kind: 'text', position, text }];
  }

  /** @param rest What should follow the command, for the error's help. */
  private expectBrace(name: string, position: Position, rest = '{text}'): boolean {
    if (this.scanner.peek() === OPEN_BRACE) return true;
    reportMissingBrace(this.scanner, name, position, `\\${name}${rest}`);
    return false;
  }

  private skipComment(position: Position): boolean {
    return this.expectBrace('#', position, '{comment}') && readSourceArgument(this.scanner) !== undefined;
  }

  private parseStyled(name: string, style: InlineStyle, position: Position, out: ParsedInline[]): void {
    const outer = this.style;
    if (outer) {
      const message = `\`\\${name}\` cannot be used within another style`;
      this.scanner.error({
        code: 'nested-style',
        message,
        position,
        help: 'close the outer style first, and open it again after',
      });
    }
    if (!this.expectBrace(name, position)) return;
    this.style = style;
    const children = this.parseChildren();
    this.style = outer;
    if (children.length > 0) out.push({ kind: 'styled', position, style, children });
  }

  private parseQuoted(name: string, position: Position, out: ParsedInline[]): void {
    if (name === 'q' && isCode(this.style)) {
      const help = 'type the quotation marks that the code has, or use `\\cq` to put quotes around it';
      this.scanner.error({ code: 'quote-in-code', message: '`\\q` cannot be used within code', position, help });
    }
    this.hasStarted = true;
    let children: ParsedInline[] = [];
    if (name === 'cq') this.parseStyled(name, 'weakCode', position, children);
    else if (this.expectBrace(name, position)) children = this.parseChildren();
    out.push({ kind: 'quoted', position, children });
  }

  /** Parses `{text}` or `\c{text}` and the like: what `\i` and `\W` apply to. */
  private parseOperand(owner: string, ownerPosition: Position, rest: string): ParsedInline[] {
    const { scanner } = this;
    const out: ParsedInline[] = [];
    const name = scanner.peekCommand();
    const isIndexed = owner === 'W' && (name === 'i' || name === 'ii');
    if (name !== undefined && (STYLES.has(name) || isIndexed)) {
      const { position } = scanner;
      scanner.skipCommand(name);
      this.parseCommand(name, position, out);
      return compact(out);
    }
    return this.expectBrace(owner, ownerPosition, rest) ? this.parseChildren() : out;
  }

  private parseIndexed(name: string, position: Position, out: ParsedInline[]): void {
    const wasIndexing = this.isIndexing;
    if (wasIndexing) {
      const help = 'put the inner term before the outer one, with `\\I`';
      this.scanner.error({ code: 'nested-index-term', message: 'an index term cannot hold another', position, help });
    }
    this.hasStarted = true;
    this.isIndexing = true;
    const children = this.parseOperand(name, position, '{term}');
    this.isIndexing = wasIndexing;
    const { style } = this;
    const term: ParsedInline[] = style ? [{ kind: 'styled', position, style, children }] : children;
    out.push(indexMarkFor(term, position, name === 'ii'));
    if (name !== 'I') for (const child of children) out.push(child);
  }

  private parseReference(name: string, position: Position, out: ParsedInline[]): void {
    if (!this.expectBrace(name, position, '{keyword}')) return;
    const problemCount = this.scanner.problems.length;
    const keyword = readPlainArgument(this.scanner, name, false).text;
    const isSound = this.scanner.problems.length === problemCount;
    if (isSound) this.add({ kind: 'reference', position, keyword, capitalised: name === 'K' }, out);
  }

  private parseLink(position: Position, out: ParsedInline[]): void {
    const rest = '{address}{text}';
    if (!this.expectBrace('W', position, rest)) return;
    const url = readPlainArgument(this.scanner, 'W', false).text;
    this.hasStarted = true;
    out.push({ kind: 'link', position, url, children: this.parseOperand('W', position, rest) });
  }

  private parseCharacter(first: string, position: Position, out: ParsedInline[]): void {
    const { scanner, isFallback } = this;
    if (first === '\0') reportNul(scanner, position);
    const text = first + this.readLowSurrogateAfter(first);
    this.hasStarted = true;
    this.isFallback = true;
    const fallback = scanner.peek() === OPEN_BRACE ? this.parseGroup([]) : undefined;
    this.isFallback = isFallback;
    out.push({ kind: 'character', position, text, fallback });
  }

  /** `\u` has four digits, so a character beyond U+FFFF is written as a pair. */
  private readLowSurrogateAfter(first: string): string {
    const name = /[\ud800-\udbff]/.test(first) ? (this.scanner.peekCommand() ?? '') : '';
    if (!/^u[dD][c-fC-F]..$/.test(name)) return '';
    this.scanner.skipCommand(name);
    return characterNamed(name) ?? '';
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
