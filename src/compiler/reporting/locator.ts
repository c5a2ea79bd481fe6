// Turns positions into the files, lines and columns that users see.
import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/printable.js';
import { NOWHERE, type Position, type Problem, type ProblemNote } from '../../diagnostics/problem.js';
import type { SourceMap } from '../../source/source-map.js';
import type { Macro } from '../../syntax/scanner.js';
import type { Segment } from '../../syntax/segment.js';
import { Extents } from './extents.js';
import { sourceFrame } from './frame.js';

/** A longer line may have thousands of problems, each of which would hold a copy. */
const LONGEST_LINE_TEXT = 1000;

export interface Sources {
  readonly map: SourceMap;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly segments: readonly Segment[];
}

type Marked = Pick<Problem, 'position' | 'end' | 'subject'>;

export class Locator {
  private readonly extents: Extents;

  constructor(private readonly sources: Sources) {
    this.extents = new Extents(sources.segments);
  }

  locate(marked: Marked): SourceLocation {
    const { map } = this.sources;
    const file = map.fileAt(marked.position);
    if (!file) return {};
    if (!file.source) return { file: file.name };
    const { text } = file.source;
    const [start, end] = this.offsetsOf(marked, file.base, text);
    const { line, lineStart } = map.lineOf(file, start);
    const last = map.lineOf(file, end);
    const [lineText] = text.slice(lineStart, lineStart + LONGEST_LINE_TEXT + 1).split('\n', 1);
    return {
      file: file.name,
      line,
      column: start - lineStart + 1,
      endLine: last.line,
      endColumn: end - last.lineStart + 1,
      ...(lineText.length <= LONGEST_LINE_TEXT && { lineText: printable(lineText) }),
      frame: sourceFrame(text, line, lineStart, start, end - start),
    };
  }

  /** What comes from a macro has the position of the macro's use, so its definition completes the picture. */
  macroNotes(position: Position): ProblemNote[] {
    const base = this.sources.map.fileAt(position)?.base;
    const use = base === undefined ? undefined : this.extents.macroAt(base, position);
    const macro = use && this.sources.macros.get(use.name);
    if (!macro || macro.position === NOWHERE) return [];
    return [{ message: `in the macro \`\\${macro.name}\`, defined here`, position: macro.position, end: macro.end }];
  }

  private offsetsOf({ position, end, subject }: Marked, base: Position, text: string): [start: number, end: number] {
    const inText = (place: Position): number => Math.min(place - base, text.length);
    const start = inText(position);
    const extent = end !== undefined && end > position ? { inner: end, outer: end } : this.extents.at(base, position);
    const found = subject ? text.slice(start, inText(extent?.outer ?? position + subject.length)).indexOf(subject) : -1;
    if (subject && found >= 0) return [start + found, start + found + subject.length];
    if (extent) return [start, start + text.slice(start, inText(extent.inner)).trimEnd().length];
    const character = text.codePointAt(start);
    return [
      start,
      character === undefined || text[start] === '\n' ? start : start + String.fromCodePoint(character).length,
    ];
  }
}
