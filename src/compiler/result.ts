// Puts the formats' outputs together as what the caller gets.
import type { Problem } from '../diagnostics/problem.js';
import { EMPTY_SUMMARY, type Summary } from './analysis.js';
import type { CompileResult, OutputFile } from './api.js';
import type { Deferral } from './deferral.js';
import type { Inputs } from './inputs/load.js';
import { manifestOf } from './manifest.js';
import { checkOutputPaths, tidyPath, withoutRepeatedImages } from './output-paths.js';
import type { FileData, Output } from './render.js';
import { toDiagnostics } from './reporting/diagnostics.js';
import { hasError, isError } from './reporting/problem-list.js';
import type { CompileRequest } from './request.js';

interface Built {
  readonly request: CompileRequest;
  readonly inputs: Inputs;
  readonly outputs: ReadonlyMap<string, Output>;
  /** The path of each format's entry file. */
  readonly entries: ReadonlyMap<string, string>;
  readonly deferrals: readonly Deferral[];
  readonly cached: ReadonlySet<string>;
  /** Whether a cache holds the outputs in memory too. */
  readonly areBlobsShared: boolean;
}

interface BuiltFile extends FileData {
  readonly format: string;
  readonly blob: Uint8Array;
}

export class ResultParts {
  /** The formats' own, and those of their files' names. */
  readonly problems: readonly Problem[];
  /** In the order that they were asked for. */
  private readonly outputs = new Map<string, Output>();
  private readonly files: readonly BuiltFile[];

  constructor(private readonly built: Built) {
    const { request, deferrals } = built;
    for (const name of request.formats.keys()) {
      const output = built.outputs.get(name);
      if (output) this.outputs.set(name, output);
    }
    const all = [...this.outputs].flatMap(([format, { data, blobs }]) =>
      data.files.map(({ path, mediaType, position, image }, index) => ({
        format,
        path: tidyPath(path),
        mediaType,
        position,
        image,
        blob: blobs[index],
      })),
    );
    this.files = withoutRepeatedImages(all, request);
    this.problems = [
      ...[...this.outputs.values()].flatMap(({ data }) => data.problems),
      ...checkOutputPaths([...this.files, ...deferrals], request),
    ];
  }

  /** @param earlier The problems of reading and analysis. */
  toResult(summary: Summary, earlier: readonly Problem[]): CompileResult {
    const { request, inputs, deferrals, entries, cached } = this.built;
    const formats = [...this.outputs.keys()];
    // A format's warnings about a broken document may only be the effect of its errors.
    const problems = earlier.concat(hasError(earlier) ? this.problems.filter(isError) : this.problems);
    const ok = request.isStrict ? problems.length === 0 : !hasError(problems);
    const paths = Object.fromEntries(
      formats.filter((name) => entries.has(name)).map((name) => [name, entries.get(name)]),
    );
    return {
      ok,
      files: ok ? this.files.map((file) => this.handOver(file)) : [],
      diagnostics: toDiagnostics(problems, inputs, request.isStrict),
      dependencies: [...inputs.reader.dependencies],
      directories: [...inputs.reader.directories],
      manifest: ok ? manifestOf(summary, this.outputs, paths) : manifestOf(EMPTY_SUMMARY, new Map(), {}),
      cached: formats.filter((name) => cached.has(name)),
      ...(ok && deferrals.length > 0 && { deferred: deferrals.map(({ format, mayHave }) => ({ format, mayHave })) }),
      usesClock: !request.isDateFixed && summary.dates.length > 0,
    };
  }

  /** The caller may change what it gets, so the cache keeps its own copy. It keeps no image. */
  private handOver({ format, path, mediaType, blob, image }: BuiltFile): OutputFile {
    const file = image === undefined ? undefined : this.built.inputs.images?.byName.get(image);
    const { buffer, byteOffset, length } = file?.contents ?? blob;
    const contents = this.built.areBlobsShared && !file ? Buffer.from(blob) : Buffer.from(buffer, byteOffset, length);
    return { format, path, contents, mediaType };
  }
}
