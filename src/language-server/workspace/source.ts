import type { Location, Position as Place, Range } from 'vscode-languageserver';
import type { Position } from '../../diagnostics/problem.js';
import { lastAtMost } from '../../source/source-map.js';
import { commandsIn, type Extent, type TypedCommand } from '../lexer.js';

const START = { line: 0, character: 0 };
export const TOP_OF_FILE: Range = { start: START, end: START };

/** A file's text as the engine sees it, with LF line ends and no byte-order mark, and its places as an editor does. */
export class Source {
  private lineStarts: number[] | undefined;
  private typed: readonly TypedCommand[] | undefined;

  constructor(
    /** As the document names it, which is what its own paths start from. */
    readonly path: string,
    /** With links followed: what tells one file from another. */
    readonly file: string,
    readonly uri: string,
    readonly text: string,
    readonly base: Position,
    /** 1 if the editor counts a byte-order mark among the first line's characters. */
    private readonly markLength: number,
  ) {}

  get commands(): readonly TypedCommand[] {
    return (this.typed ??= commandsIn(this.text));
  }

  commandStarting(offset: number): TypedCommand | undefined {
    const { commands } = this;
    const command = commands.at(lastAtMost(commands.length, (index) => commands[index].start, offset));
    return command?.start === offset ? command : undefined;
  }

  offsetOf({ line, character }: Place): number {
    const starts = this.lines();
    if (line >= starts.length) return this.text.length;
    const column = Math.max(0, character - (line === 0 ? this.markLength : 0));
    return Math.min(starts[line] + column, (starts[line + 1] ?? this.text.length + 1) - 1);
  }

  placeOf(offset: number): Place {
    const starts = this.lines();
    const line = lastAtMost(starts.length, (index) => starts[index], offset);
    return this.placeAt(line, Math.min(offset, this.text.length) - starts[line]);
  }

  /** Both count from 0. */
  placeAt(line: number, column: number): Place {
    return { line, character: column + (line === 0 ? this.markLength : 0) };
  }

  rangeOf({ start, end }: Extent): Range {
    return { start: this.placeOf(start), end: this.placeOf(end) };
  }

  locationOf(extent: Extent): Location {
    return { uri: this.uri, range: this.rangeOf(extent) };
  }

  /** The extent of a node that starts in this file. It may run on into another, through an include. */
  extentOf({ position, end = position }: { position: Position; end?: Position }): Extent {
    const start = Math.min(position - this.base, this.text.length);
    return { start, end: start + this.text.slice(start, Math.max(end - this.base, start)).trimEnd().length };
  }

  private lines(): number[] {
    return (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
  }
}
