import { ErrorCount, tooManyErrors } from '../diagnostics/limits.js';
import { NOWHERE, type Position, type Problem, type ProblemNote, type Span } from '../diagnostics/problem.js';
import type { Prepare } from '../source/scanned-text.js';
import { UNSPACED } from '../source/scripts.js';
import type { SourceFile } from '../source/source-file.js';
import { HARMLESS_RUN, invisibleBeside } from './invisible.js';
import { linesOf } from './line-ends.js';
import type { ParsedBlock, ParsedInline } from './tree.js';

export const END = -1;
export const BACKSLASH = 0x5c;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;

// Regular expressions run as native code from their first use, which a loop in a new process does not.
const TEXT_END = /[\\{}\0]|\n(?=[ \t]*\n)/g;
const LOOSE_SPACE = / [ \t\n]+|[\t\n][ \t\n]*/g;
const BLANK_LINE = /[ \t]*\n[ \t]*\n/y;
const ANY_BLANK_LINE = /\n[ \t]*\n/;
const SIMPLE_GROUP = /(?:[^\\{}\0\n\t ]| (?! )){1,200}\}/y;
const SPACES = /[ \t\n]*/y;
const COMMAND_NAME = /u[0-9a-fA-F]{0,4}|[A-Za-z0-9]+|[-_\\{}#.|<^]|/y;

const CAUSED_BY_INVISIBLE: ReadonlySet<string> = new Set([
  'misplaced-command',
  'missing-argument',
  'unexpected-text',
  'unexpected-brace',
  'bad-code-line',
]);

/** Text that is read in place of a macro or an added command. */
export interface Expansion {
  readonly name: string;
  readonly text: string;
  /** Where a macro's text stands in its file. */
  readonly position: Position;
  readonly end?: Position;
  /** The extension that produced the text. */
  readonly extension?: string;
  /** Nodes that an extension gave. A NUL at the start of the text stands for them. */
  readonly nodes?: GivenNodes;
}

export interface GivenNodes {
  readonly inline?: readonly ParsedInline[];
  readonly block?: readonly ParsedBlock[];
}

export interface Macro extends Omit<Expansion, 'extension' | 'nodes'> {
  /** `\define{name}` */
  readonly definition: Span;
}

interface Suspended {
  readonly expansion: Expansion;
  /** What to go back to. */
  readonly text: string;
  readonly offset: number;
}

/** Reads a file's text, and the text of the macros that are being expanded in it, as one stream. */
export class Scanner {
  text = '';
  readonly problems: Problem[] = [];
  private readonly frames: Suspended[] = [];
  /** The use of the outermost macro: the position of all that is read while there are frames. */
  private usePosition: Position = NOWHERE;
  private readonly errors = new ErrorCount();
  private flowed = '';
  private isUnspaced = false;
  private nextDoubleSpace = -1;

  constructor(
    readonly source: SourceFile,
    public offset: number,
    private readonly prepare: Prepare,
  ) {
    this.reload();
  }

  /** Picks up a change of charset. */
  reload(): void {
    ({ padded: this.text, flowed: this.flowed, isUnspaced: this.isUnspaced } = this.source.forScanning(this.prepare));
    this.nextDoubleSpace = -1;
  }

  get position(): Position {
    return this.frames.length > 0 ? this.usePosition : this.source.base + this.offset;
  }

  /** Just past what has been read. */
  get end(): Position {
    return this.source.base + (this.frames.length > 0 ? this.frames[0].offset : this.offset);
  }

  /** Where the command that is next will end. */
  endOfCommand(name: string): Position {
    return this.frames.length > 0 ? this.end : this.end + name.length + 1;
  }

  endOfLine(): Position {
    return this.frames.length > 0 ? this.end : this.source.base + this.text.indexOf('\n', this.offset);
  }

  /** What is being expanded, outermost first. */
  get expansions(): Expansion[] {
    return this.frames.map((frame) => frame.expansion);
  }

  isExpanding(macro: Expansion): boolean {
    return this.frames.some((frame) => frame.expansion === macro);
  }

  get expansionDepth(): number {
    return this.frames.length;
  }

  /** The code of the next character, or `END`. */
  peek(): number {
    while (this.offset >= this.text.length) {
      const frame = this.frames.pop();
      if (!frame) return END;
      this.text = frame.text;
      this.offset = frame.offset;
    }
    return this.text.charCodeAt(this.offset);
  }

  /** Passes over the next character if it is `code`. */
  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.offset++;
    return true;
  }

  enter(expansion: Expansion, usePosition: Position): void {
    if (this.frames.length === 0) this.usePosition = usePosition;
    this.frames.push({ expansion, text: this.text, offset: this.offset });
    this.text = expansion.text;
    this.offset = 0;
  }

  /** Passes over the nodes that an extension gave, if they are next and of this family. */
  takeNodes<Family extends keyof GivenNodes>(family: Family): GivenNodes[Family] {
    const nodes = this.peek() === 0 ? this.frames.at(-1)?.expansion.nodes?.[family] : undefined;
    if (nodes) this.offset++;
    return nodes;
  }

  atSpace(): boolean {
    const code = this.peek();
    return code === SPACE || code === LINE_FEED || code === TAB;
  }

  atParagraphEnd(): boolean {
    if (!this.atSpace()) return this.peek() === END;
    BLANK_LINE.lastIndex = this.offset;
    return BLANK_LINE.test(this.text);
  }

  /** Passes over white space, blank lines included. */
  skipBlank(): void {
    while (this.atSpace()) this.readMatch(SPACES);
  }

  /** Passes over white space within the paragraph. */
  skipSpace(): boolean {
    if (!this.atSpace() || this.atParagraphEnd()) return false;
    this.readMatch(SPACES);
    return true;
  }

  /** Passes over white space within the paragraph, and any harmless invisible characters on the same line. */
  skipSpaceAndInvisible(): void {
    if (this.peek() !== END) this.readMatch(HARMLESS_RUN);
    this.skipSpace();
  }

  /** Passes over the paragraph's end if its blank lines hold invisible characters. Within braces they are a space. */
  skipSeemingEnd(): boolean {
    if (!this.atSpace() || this.frames.length > 0) return false;
    const start = this.offset;
    this.readMatch(SPACES);
    if (this.offset < this.text.length && !ANY_BLANK_LINE.test(this.source.text.slice(start, this.offset))) return true;
    this.offset = start;
    return false;
  }

  /** Whether `{` follows the command that is next, even beyond the end of the macro that holds it. */
  isBraceAfter(name: string): boolean {
    const places = [{ text: this.text, offset: this.offset + name.length + 1 }, ...[...this.frames].reverse()];
    const next = places.find(({ text, offset }) => offset < text.length);
    return next?.text.charCodeAt(next.offset) === OPEN_BRACE;
  }

  /** The name of the command that is next, without moving. `\u` names include their digits. */
  peekCommand(): string | undefined {
    if (this.peek() !== BACKSLASH) return undefined;
    COMMAND_NAME.lastIndex = this.offset + 1;
    COMMAND_NAME.test(this.text);
    return this.text.slice(this.offset + 1, COMMAND_NAME.lastIndex);
  }

  skipCommand(name: string): void {
    this.offset += name.length + 1;
  }

  /** Reads up to a backslash, a brace or the paragraph's end, with each stretch of white space as one space. */
  readText(): string {
    const { text, offset } = this;
    TEXT_END.lastIndex = offset;
    let end = TEXT_END.test(text) ? TEXT_END.lastIndex - 1 : text.length;
    if (text.charCodeAt(end) === LINE_FEED) {
      while (end > offset && isBlank(text.charCodeAt(end - 1))) end--;
    }
    this.offset = end;
    if (this.frames.length > 0) return text.slice(offset, end).replace(LOOSE_SPACE, ' ');
    if (this.nextDoubleSpace < offset) this.nextDoubleSpace = this.flowed.indexOf('  ', offset);
    const run = this.flowed.slice(offset, end);
    return this.nextDoubleSpace < end - 1 ? run.replace(LOOSE_SPACE, ' ') : run;
  }

  /** The line ends of the text that has just been read from `start`, if they may matter. */
  linesFrom(start: number): string | undefined {
    const mayMatter = this.isUnspaced || (this.frames.length > 0 && UNSPACED.test(this.text));
    return mayMatter ? linesOf(this.text.slice(start, this.offset)) : undefined;
  }

  /** Reads `{text}` if the text is on one line of the file, and has no markup and no doubled space. */
  readSimpleGroup(): string | undefined {
    const start = this.offset + 1;
    SIMPLE_GROUP.lastIndex = start;
    if (this.frames.length > 0 || !SIMPLE_GROUP.test(this.text)) return undefined;
    this.offset = SIMPLE_GROUP.lastIndex;
    return this.text.slice(start, this.offset - 1);
  }

  /** Reads up to the end of the line, as it stands. */
  readLine(): string {
    const end = this.text.indexOf('\n', this.offset);
    const line = this.text.slice(this.offset, end < 0 ? undefined : end);
    this.offset += line.length;
    return line;
  }

  /** Reads up to the end of the paragraph, as it stands. */
  readParagraph(): string {
    let read = '';
    while (!this.atParagraphEnd()) {
      const start = this.offset;
      if (this.readText() === '') this.offset++;
      read += this.text.slice(start, this.offset);
    }
    return read;
  }

  /** Reads what a sticky pattern, which must always match, matches here. */
  readMatch(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    pattern.test(this.text);
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** The end of the last thing in the file. */
  endOfFile(): Position {
    return this.source.base + this.source.text.trimEnd().length;
  }

  warn(problem: Omit<Problem, 'severity'>): void {
    this.problems.push(this.explained({ ...problem, severity: 'warning' }));
  }

  error(problem: Omit<Problem, 'severity'>): void {
    this.problems.push(this.explained(this.withInvisible({ ...problem, severity: 'error' })));
    this.errors.add(problem);
    if (this.errors.isFull) throw tooManyErrors(problem.position, 'is this a Halibut source?');
  }

  /** Names an invisible character at the place of an error, since the line looks right. */
  private withInvisible(problem: Problem): Problem {
    if (this.frames.length > 0) return problem;
    const { base } = this.source;
    const found = invisibleBeside(this.text, problem.position - base) ?? invisibleBeside(this.text, this.offset);
    if (!found || !CAUSED_BY_INVISIBLE.has(problem.code)) return problem;
    const note = { message: `the invisible character ${found.name} is here`, position: base + found.offset };
    return { ...problem, help: `remove the invisible ${found.name}, or ${problem.help}`, notes: [note] };
  }

  /** Adds the definition of the macro in which the problem arose. By default, a problem ends with what has been read. */
  private explained(given: Problem): Problem {
    const problem = { ...given, end: given.end ?? this.end };
    const expansion = this.frames.at(-1)?.expansion;
    if (!expansion) return problem;
    const { name, extension, position, end } = expansion;
    const note: ProblemNote = extension
      ? { message: `in what the extension \`${extension}\` gave for \`\\${name}\``, position: NOWHERE }
      : { message: `in the macro \`\\${name}\`, defined here`, position, end };
    return { ...problem, notes: [...(problem.notes ?? []), note] };
  }
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}
