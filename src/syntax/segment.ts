// A file is parsed in segments that end at each `\include`, since the included file may define macros for the rest.
// A segment is plain data, and depends only on the file's bytes, where it starts, and the macros that it looked up.
import type { Position, Problem, Span } from '../diagnostics/problem.js';
import type { Macro } from './scanner.js';
import type { ParsedBlock, ParsedTableRow } from './tree.js';

export interface Opening extends Span {
  readonly kind: 'open';
  readonly command: string;
}

/** The braces of a command that holds paragraphs. They are nested later, since an include may stand between them. */
export type Boundary = Opening | (Span & { readonly kind: 'close' });

/** A macro or an extension's command in the file's own text. */
export interface MacroUse extends Span {
  readonly name: string;
}

export interface SegmentStart {
  readonly offset: number;
  /** The offsets of the braces that are open around paragraphs. */
  readonly open: readonly number[];
}

export const START_OF_FILE: SegmentStart = { offset: 0, open: [] };

export interface Segment {
  /** The position that the file had when it was parsed. */
  readonly base: Position;
  readonly blocks: readonly (ParsedBlock | ParsedTableRow | Boundary)[];
  readonly problems: readonly Problem[];
  /** Each name that was looked up, with the `meaningOf` the macro that it named before the segment. */
  readonly inherited: readonly (readonly [name: string, text: string | null])[];
  readonly defined: readonly Macro[];
  readonly uses: readonly MacroUse[];
  /** What added commands gave. */
  readonly added: readonly string[];
  /** Characters that expansion added. */
  readonly expanded: number;
  readonly charsetSwitches: readonly (readonly [offset: number, charset: string])[];
  /** Absent in the file's last segment. */
  readonly include?: Span & { readonly pattern: string; readonly next: SegmentStart };
}

/** The same segment for a file that now starts at `base`. */
export function relocate(segment: Segment, base: Position): Segment {
  const distance = base - segment.base;
  return distance === 0 ? segment : { ...moved(segment, (place) => (place < 0 ? place : place + distance)), base };
}

/** A copy of plain data with every `position` and `end` changed. */
export function moved<Value>(value: Value, move: (place: Position, key: keyof Span) => Position): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((element: unknown) => moved(element, move)) as Value;
  const copy = { ...value } as Record<string, unknown>;
  for (const key in copy) {
    const field = copy[key];
    if (typeof field === 'object') copy[key] = moved(field, move);
    else if (typeof field === 'number' && (key === 'position' || key === 'end')) copy[key] = move(field, key);
  }
  return copy as Value;
}
