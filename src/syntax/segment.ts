// A file is parsed in segments that end at each `\include`, since the included file may define macros for the rest.
// A segment is plain data, and depends only on the file's bytes, where it starts, and the macros that it looked up.
import type { Position, Problem } from '../diagnostics/problem.js';
import type { Macro } from './macros.js';
import type { ParsedBlock } from './tree.js';

/** The braces of `\quote` and `\lcont`. They are nested later, since they may stand on both sides of an include. */
export interface Boundary {
  readonly kind: 'openQuote' | 'openContinuation' | 'close';
  readonly position: Position;
}

export type Piece = ParsedBlock | Boundary;

export interface SegmentStart {
  readonly offset: number;
  /** The offsets of the braces of the `\quote`s and `\lcont`s that are open. */
  readonly open: readonly number[];
}

export const START_OF_FILE: SegmentStart = { offset: 0, open: [] };

export interface Segment {
  /** The position that the file had when it was parsed. */
  readonly base: Position;
  readonly pieces: readonly Piece[];
  readonly problems: readonly Problem[];
  /** Each name that was looked up, with the `meaningOf` the macro that it named before the segment. */
  readonly inherited: readonly (readonly [name: string, text: string | null])[];
  readonly defined: readonly Macro[];
  /** What added commands gave. */
  readonly added: readonly string[];
  /** Characters that expansion added. */
  readonly expanded: number;
  readonly charsetSwitches: readonly (readonly [offset: number, charset: string])[];
  /** Absent in the file's last segment. */
  readonly include?: { readonly pattern: string; readonly position: Position; readonly next: SegmentStart };
}

/** The same segment for a file that now starts at `base`. */
export function relocate(segment: Segment, base: Position): Segment {
  return segment.base === base ? segment : { ...shifted(segment, base - segment.base), base };
}

function shifted<Value>(value: Value, distance: number): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((element: unknown) => shifted(element, distance)) as Value;
  const copy = { ...value } as Record<string, unknown>;
  for (const key in copy) {
    const field = copy[key];
    if (typeof field === 'object') copy[key] = shifted(field, distance);
    else if (key === 'position' && typeof field === 'number' && field >= 0) copy[key] = field + distance;
  }
  return copy as Value;
}
