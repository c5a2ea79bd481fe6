import type { Position } from '../diagnostics/problem.js';
import type { SourceFile } from './source-file.js';

/** Files start at multiples of this, so that an edit to one rarely moves the positions in a cached parse of another. */
const ALIGNMENT = 0x10000;

export interface MappedFile {
  /** As the caller or the including document gave it. */
  readonly name: string;
  readonly base: Position;
  /** Absolute. */
  readonly path: string;
  /** Absent for a font. */
  readonly source?: Pick<SourceFile, 'text' | 'hasDeclaredCharset'>;
}

interface Line {
  /** Counts from 1. */
  readonly line: number;
  /** The offset of the line's first character in the file. */
  readonly lineStart: number;
}

/** Gives each file of a compilation a range of positions, and finds the file and line of a position. */
export class SourceMap {
  private readonly files: MappedFile[] = [];
  private readonly lineStarts = new Map<MappedFile, number[]>();
  private nextBase: Position = 0;

  /** `size` bounds the length of the file's text. */
  add<File extends MappedFile>(size: number, create: (base: Position) => File): File {
    const file = create(this.nextBase);
    this.files.push(file);
    // The parser reads a little past the end.
    this.nextBase += Math.ceil((size + 8) / ALIGNMENT) * ALIGNMENT;
    return file;
  }

  /** Each file's path and first position. */
  get layout(): unknown[] {
    return this.files.map(({ path, base }) => [path, base]);
  }

  fileAt(position: Position): MappedFile | undefined {
    if (!(position >= 0 && position < this.nextBase)) return undefined;
    return this.files[lastAtMost(this.files.length, (index) => this.files[index].base, position)];
  }

  lineOf(file: MappedFile, offset: number): Line {
    const starts = this.lineStartsOf(file);
    const index = lastAtMost(starts.length, (line) => starts[line], offset);
    return { line: index + 1, lineStart: starts[index] };
  }

  private lineStartsOf(file: MappedFile): number[] {
    let starts = this.lineStarts.get(file);
    if (!starts) {
      const text = file.source?.text ?? '';
      starts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
      this.lineStarts.set(file, starts);
    }
    return starts;
  }
}

/** The last index whose value is at most `wanted`, among ascending values that start at or below it. */
export function lastAtMost(count: number, valueAt: (index: number) => number, wanted: number): number {
  let low = 0;
  for (let high = count; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) <= wanted) low = middle;
    else high = middle;
  }
  return low;
}
