import { LIMITS } from '../../diagnostics/limits.js';
import { findCharset } from '../../source/charsets/index.js';
import type { SourceFile } from '../../source/source-file.js';
import { meaningOf, type Environment } from '../../syntax/expander.js';
import { parseSegment } from '../../syntax/parse.js';
import { relocate, type Segment, type SegmentStart } from '../../syntax/segment.js';
import { hasError } from '../reporting/problem-list.js';
import { keyOf, type Cache, type Key } from './cache.js';
import { STORED_SEGMENTS, type Segments } from './stored-segments.js';

/** Measured: a tree takes about this many bytes of heap for each character of its source. */
const BYTES_PER_CHARACTER = 8;
/** A shorter file is parsed in less time than its entry takes to write, so it is kept only in memory. */
const SMALLEST_ON_DISK = 1024;

/** Gives the segments of one file, parsing only those that the cache does not have for the macros now in force. */
export class FileParser {
  private readonly key: Key | undefined;
  private readonly cached: Segments | undefined;
  private readonly current = new Map<string, Segment>();
  private hasNews = false;

  constructor(
    private readonly source: SourceFile,
    contentHash: string,
    private readonly environment: Environment,
    private readonly cache: Cache | undefined,
  ) {
    this.key = cache && keyOf(['parse', contentHash, source.charset?.name], source.size >= SMALLEST_ON_DISK);
    this.cached = this.key && cache?.get(this.key, STORED_SEGMENTS)?.data;
  }

  segmentFrom(start: SegmentStart): Segment {
    const label = JSON.stringify([start, this.source.charset?.name]);
    const cached = this.cached?.get(label);
    if (cached && this.isValid(cached)) {
      this.current.set(label, cached);
      return this.replay(cached);
    }
    const segment = parseSegment(this.source, start, this.environment);
    if (segment.added.length === 0 && !hasError(segment.problems) && isSelfContained(segment, this.source)) {
      this.current.set(label, segment);
      this.hasNews = true;
    }
    return segment;
  }

  /**
   * A file that is being edited would write a parse, three times its size, each time that it is saved. So only the first
   * version that a cache meets goes to the disk, and a later process parses the last one again.
   */
  save(path: string): void {
    const { cache, key } = this;
    if (!cache || !key) return;
    const isFirst = cache.meet(path);
    if (!this.hasNews) return;
    const characters = [...this.current.values()].reduce((sum, { expanded }) => sum + expanded, this.source.size);
    const entry = { data: this.current, blobs: [], size: characters * BYTES_PER_CHARACTER };
    cache.set({ ...key, isPortable: key.isPortable && isFirst }, entry, STORED_SEGMENTS);
  }

  private isValid({ inherited, expanded }: Segment): boolean {
    const { macros, commands } = this.environment;
    const isSame = ([name, text]: Segment['inherited'][number]): boolean =>
      meaningOf(macros.get(name)) === text && !commands.has(name);
    return inherited.every(isSame) && this.environment.expanded + expanded <= LIMITS.expansion;
  }

  /** Does to the file and the environment what parsing the segment would do. */
  private replay(cached: Segment): Segment {
    const segment = relocate(cached, this.source.base);
    for (const macro of segment.defined) this.environment.macros.set(macro.name, macro);
    this.environment.expanded += segment.expanded;
    for (const [offset, name] of segment.charsetSwitches) {
      const charset = findCharset(name);
      if (charset) this.source.switchCharset(offset, charset);
    }
    return segment;
  }
}

/** A warning that points into another file would be wrong once that file changed. */
function isSelfContained({ problems }: Segment, source: SourceFile): boolean {
  return problems.every(({ notes = [] }) =>
    notes.every(({ position }) => position >= source.base && position <= source.base + source.text.length),
  );
}
