// Reads and parses a document's files in order, following its includes.
import path from 'node:path';
import { isLimit, limitExceeded, LIMITS } from '../../diagnostics/limits.js';
import { NOWHERE, type Position, type Problem, type Report } from '../../diagnostics/problem.js';
import { formatDate } from '../../document/date.js';
import { pathKey } from '../../disk/paths.js';
import type { FontFile } from '../../formats/format.js';
import { hashOf } from '../../runtime/hash.js';
import { detectFont } from '../../source/detect.js';
import { SourceFile } from '../../source/source-file.js';
import { SourceMap, type MappedFile } from '../../source/source-map.js';
import { hasSeemingBlankLine, seemingBlankLines } from '../../syntax/blank-invisible.js';
import { escapeText } from '../../syntax/escape.js';
import type { Environment } from '../../syntax/expander.js';
import { START_OF_FILE, type Segment } from '../../syntax/segment.js';
import { FileParser } from '../cache/parses.js';
import type { Cache } from '../cache/cache.js';
import { addedCommands } from '../extensions/commands.js';
import { ProblemList } from '../reporting/problem-list.js';
import type { CompileRequest } from '../request.js';
import { asContents, FileReader, LONGEST_PATH, type FileName } from './file-reader.js';
import { findMatches, parseGlob } from './glob.js';
import type { ImageFiles } from './image-files.js';

/** Everything that one compilation has read. */
export class Inputs {
  readonly map = new SourceMap();
  readonly reader: FileReader;
  readonly segments: Segment[] = [];
  readonly fonts: FontFile[] = [];
  /** Says what was read and in what order, with no paths: the start of every key for the document. */
  readonly fingerprint: string[] = [];
  /** Those in which extensions' commands asked for the date. */
  readonly dateFormats = new Set<string>();
  /** False if a limit stopped the reading. */
  isComplete = true;
  /** Absent until the document is known to have an image. */
  images: ImageFiles | undefined;
  private readonly list = new ProblemList();
  private readonly environment: Environment;
  /** The paths that a glob leaves out. */
  private readonly listed = new Set<string>();
  /** The files that are being read, outermost first. */
  private readonly chain: FileName[] = [];
  private readonly namedFiles = new Map<string, Buffer>();
  private readonly sources: SourceFile[] = [];
  private fileCount = 0;
  private globCount = 0;

  /** @param keepsInvisible As in `Environment`. No key tells it, so it must go without a cache. */
  constructor(
    private readonly request: CompileRequest,
    private readonly cache: Cache | undefined,
    keepsInvisible = false,
  ) {
    this.reader = new FileReader(request.root, request.overlay);
    const macros = Object.entries(request.define).map(([name, value]) => ({
      name,
      text: escapeText(String(value)),
      position: NOWHERE,
      definition: { position: NOWHERE, end: NOWHERE },
    }));
    const commands = addedCommands(
      request.extensions,
      (...args) => this.readNamed('beside', ...args),
      (format) => {
        this.dateFormats.add(format);
        return formatDate(format, request.moment);
      },
    );
    this.environment = {
      macros: new Map(macros.map((macro) => [macro.name, macro])),
      commands,
      expanded: 0,
      keepsInvisible,
    };
    try {
      this.loadInputs();
    } catch (error) {
      this.list.absorb(error);
      this.isComplete = false;
    }
  }

  get macros(): Environment['macros'] {
    return this.environment.macros;
  }

  get problems(): readonly Problem[] {
    return this.list.problems;
  }

  get hasSeemingBlankLine(): boolean {
    return this.sources.some(hasSeemingBlankLine);
  }

  /** Reads a file that the document names at `position`: beside the file that names it, or in `cwd` first. */
  readNamed(where: 'beside' | 'cwd-or-beside', name: string, position: Position, report: Report): Buffer | undefined {
    const inCwd = path.resolve(this.request.cwd, name);
    const isInCwd = where === 'cwd-or-beside' && this.reader.exists(inCwd);
    // A file that appears there later would win.
    if (where === 'cwd-or-beside' && !isInCwd) this.reader.dependencies.add(inCwd);
    const file = { name, path: isInCwd ? inCwd : this.pathBeside(name, position) };
    // Several formats, and the cache, may each ask for it: it counts once, and they all see the same contents.
    const known = this.namedFiles.get(file.path);
    if (known) return this.reader.checkAllowed(file, position, report) ? known : undefined;
    const read = this.reader.read(file, position, report);
    const contents = typeof read === 'string' ? Buffer.from(read) : read;
    if (contents) this.namedFiles.set(file.path, contents);
    return contents;
  }

  async loadImages(): Promise<ImageFiles> {
    const { ImageFiles } = await import('./image-files.js');
    return (this.images ??= new ImageFiles(this.reader, (name, position) => this.pathBeside(name, position)));
  }

  private pathBeside(name: string, position: Position): string {
    const source = this.map.fileAt(position);
    return source ? path.resolve(source.path, '..', name) : path.resolve(this.request.cwd, name);
  }

  private loadInputs(): void {
    const { inputs, cwd } = this.request;
    for (const input of inputs) {
      const name = typeof input === 'string' ? input : input.path;
      const glob = typeof input === 'string' ? parseGlob(input, cwd, this.reader) : undefined;
      const file = path.resolve(cwd, glob ? `${glob.prefix}*` : name);
      this.listed.add(pathKey(file));
      if (file !== cwd) this.reader.allowBeside(file);
    }
    for (const input of inputs) {
      if (typeof input === 'string') {
        this.loadPattern(input, '', NOWHERE);
      } else {
        const { path: name, contents } = input;
        this.loadFile(
          { name, path: path.resolve(cwd, name) },
          this.reader.count(name, asContents(contents), NOWHERE),
          NOWHERE,
        );
      }
    }
  }

  /** @param folder What the pattern is relative to, itself as it was named. */
  private loadPattern(pattern: string, folder: string, position: Position): void {
    const { reader, list, request } = this;
    const named = (name: string): FileName => ({
      name: folder === '' || path.isAbsolute(name) ? name : path.join(folder, name),
      path: path.resolve(request.cwd, folder, name),
    });
    const load = (file: FileName): void => {
      const contents = this.isComplete ? reader.read(file, position, list.report) : undefined;
      if (contents !== undefined) this.loadFile(file, contents, position);
    };
    const glob = pattern.length > LONGEST_PATH ? undefined : parseGlob(pattern, named('').path, reader);
    if (!glob) return load(named(pattern));
    const base = named(glob.prefix);
    if (!reader.checkAllowed({ name: pattern, path: base.path }, position, list.report)) return;
    if (position !== NOWHERE) this.checkGlob(glob.rest, position);
    const matches = findMatches(glob.rest, base.path, reader);
    for (const match of matches) {
      const file = named(glob.prefix + match);
      if (!this.listed.has(pathKey(file.path))) load(file);
    }
    if (matches.length > 0) return;
    const severity = position === NOWHERE && request.inputs.length === 1 ? 'error' : 'warning';
    list.report({ severity, code: 'no-matches', message: `no file matches \`${pattern}\``, position });
  }

  private checkGlob(pattern: string, position: Position): void {
    if (++this.globCount > LIMITS.globs) {
      throw limitExceeded(
        `the document includes more than ${LIMITS.globs} globs`,
        position,
        'use fewer and wider ones',
      );
    }
    // Matching backtracks, so its time grows as a power of the number of wildcards.
    if (pattern.split('/').some((part) => part.split(/\*+/).length - 1 > LIMITS.wildcards)) {
      throw limitExceeded(
        `a name in this glob has more than ${LIMITS.wildcards} wildcards`,
        position,
        'use fewer `*`s',
      );
    }
  }

  private loadFile(file: FileName, contents: string | Buffer, position: Position): void {
    if (!this.isComplete || this.reportCycle(file, position)) return;
    if (++this.fileCount > LIMITS.files) {
      throw limitExceeded(`the document reads more than ${LIMITS.files} files`, position, 'look for repeated includes');
    }
    if (this.chain.length > LIMITS.includeDepth) {
      throw limitExceeded(
        `includes nest more than ${LIMITS.includeDepth} deep`,
        position,
        'include them from one file',
      );
    }
    this.listed.add(pathKey(file.path));
    const hash = this.cache ? `${typeof contents} ${hashOf(contents)}` : '';
    const type = typeof contents === 'string' ? undefined : detectFont(contents);
    if (type && typeof contents !== 'string') {
      const { base } = this.map.add(0, (base): MappedFile => ({ ...file, base }));
      this.fonts.push({ type, bytes: contents, position: base });
      this.fingerprint.push(hash);
      return;
    }
    const { source } = this.map.add(Buffer.byteLength(contents), (base) => ({
      ...file,
      base,
      source: new SourceFile(contents, base, this.request.inputCharset),
    }));
    this.sources.push(source);
    this.chain.push(file);
    this.parse(source, hash, file);
    this.chain.pop();
  }

  private parse(source: SourceFile, hash: string, file: FileName): void {
    const parser = new FileParser(source, hash, this.environment, this.cache);
    for (let start = START_OF_FILE; this.isComplete;) {
      const segment = parser.segmentFrom(start);
      this.segments.push(segment);
      this.fingerprint.push(JSON.stringify([hash, start.offset, segment.added]));
      this.isComplete = !segment.problems.some(isLimit);
      for (const problem of segment.problems) {
        if (this.isComplete) this.list.report(problem);
        else this.list.problems.push(problem);
      }
      if (!segment.include) break;
      this.loadPattern(segment.include.pattern, path.dirname(file.name), segment.include.position);
      start = segment.include.next;
    }
    parser.save(file.path);
    source.decodingProblems().forEach(this.list.report);
    if (this.environment.keepsInvisible) seemingBlankLines(source).forEach(this.list.report);
  }

  private reportCycle(file: FileName, position: Position): boolean {
    if (this.chain.length === 0) return false;
    const real = this.reader.realPath(file.path);
    const first = this.chain.findIndex((outer) => this.reader.realPath(outer.path) === real);
    if (first < 0) return false;
    const names = [...this.chain.slice(first), file].map(({ name }) => name).join(' -> ');
    const message = `\`${file.name}\` includes itself: ${names}`;
    this.list.report({
      severity: 'error',
      code: 'include-cycle',
      message,
      position,
      help: 'remove one of these includes',
    });
    return true;
  }
}
