// The pipeline: read and parse, resolve, render. With a cache, each stage is skipped while its inputs are unchanged.
import { isLimit } from '../diagnostics/limits.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Format } from '../formats/format.js';
import { analyse, EMPTY_SUMMARY, isCurrent, type Analysis, type Summary } from './analysis.js';
import type { CompileOptions, CompileResult, OutputFile } from './api.js';
import { keyOf, type Cache, type Key } from './cache/cache.js';
import { documentKey } from './cache/document-key.js';
import { defer, type Deferral } from './deferral.js';
import { Inputs } from './inputs/load.js';
import { manifestOf } from './manifest.js';
import { checkOutputPaths, tidyPath, withoutRepeatedImages } from './output-paths.js';
import { renderFormat, type Output, type OutputData, type SharedWork } from './render.js';
import { toDiagnostics } from './reporting/diagnostics.js';
import { hasError, isError } from './reporting/problem-list.js';
import { toRequest, type CompileRequest } from './request.js';
import { Surroundings } from './surroundings.js';

/** Roughly what a heading, a keyword, a file's name or a problem takes in memory. */
const BYTES_PER_RECORD = 200;

export async function build(options: CompileOptions, cache?: Cache): Promise<CompileResult> {
  return new Build(toRequest(options), cache).run();
}

class Build {
  private readonly inputs: Inputs;
  /** Absent when nothing is to be cached. */
  private key: Key | undefined;
  private readonly outputs = new Map<string, Output>();
  private readonly entries = new Map<string, string>();
  private readonly deferrals: Deferral[] = [];
  private readonly cached = new Set<string>();
  private readonly shared = new Map<string, SharedWork>();
  private analysis: Promise<Analysis> | undefined;

  constructor(
    private readonly request: CompileRequest,
    private readonly cache: Cache | undefined,
  ) {
    this.inputs = new Inputs(request, cache);
    this.key = cache && !hasError(this.inputs.problems) ? documentKey(request, this.inputs.fingerprint) : undefined;
  }

  async run(): Promise<CompileResult> {
    const { inputs, request } = this;
    const summary = inputs.isComplete ? await this.summarise() : EMPTY_SUMMARY;
    const problems = inputs.problems.concat(summary.problems);
    // Formats run in spite of errors, to find their own. Only a document that is too much to handle stops here.
    if (problems.some(isLimit)) return this.result(summary, problems);
    if (hasError(problems)) this.key = undefined;
    // HTML comes last because it can link to the others.
    const formats = [...request.formats].sort(([a], [b]) => Number(a === 'html') - Number(b === 'html'));
    for (const [name, format] of formats) {
      if (request.deferred.has(name) && (await this.defer(name, format))) continue;
      const output = await this.outputOf(name, format, summary);
      this.outputs.set(name, output);
      if (output.data.files.length > 0) this.entries.set(name, tidyPath(output.data.files[0].path));
    }
    return this.result(summary, problems);
  }

  private analyse(): Promise<Analysis> {
    return (this.analysis ??= analyse(this.inputs, this.request));
  }

  private async summarise(): Promise<Summary> {
    const { cache, key } = this;
    const known = key && cache?.get<Summary>(key)?.data;
    if (known && (await isCurrent(known, this.inputs, this.request))) return known;
    const { summary } = await this.analyse();
    const { headings, keywords, images, problems } = summary;
    const size = (headings.length + keywords.length + images.length + problems.length) * BYTES_PER_RECORD;
    if (key && !hasError(problems)) cache?.set(key, { data: summary, blobs: [], size });
    return summary;
  }

  /** False if the format has to be rendered to learn the names of its files. */
  private async defer(name: string, format: Format): Promise<boolean> {
    const deferral = defer(name, format, (await this.analyse()).resolved.document.directives, this.request);
    if (!deferral) return false;
    this.deferrals.push(deferral);
    this.entries.set(name, deferral.path);
    this.outputs.set(name, emptyOutput(deferral.problems));
    return true;
  }

  private async outputOf(name: string, format: Format, summary: Summary): Promise<Output> {
    const { cache, request, inputs, shared } = this;
    const surroundings = new Surroundings(request, inputs, this.entries, name);
    const images = summary.images.map(([, , image]) => image);
    const key = this.key && keyOf([this.key.hash, summary.dates, images, name, request.baseName], this.key.isPortable);
    const known = key && cache?.get<OutputData>(key);
    if (known?.data.observations.every((observation) => surroundings.stillAnswers(observation))) {
      this.cached.add(name);
      return known;
    }
    const { resolved, summary: fresh } = await this.analyse();
    // Only a transform that is not a pure function can fail now, having passed before.
    if (fresh !== summary && hasError(fresh.problems)) return emptyOutput(fresh.problems);
    const output = await renderFormat(format, {
      request,
      resolved,
      fonts: inputs.fonts,
      images: [...(inputs.images?.byName.values() ?? [])],
      surroundings,
      shared,
      isObserved: key !== undefined,
    });
    if (key && !hasError(output.data.problems)) cache?.set(key, { ...output, size: sizeOf(output) });
    return output;
  }

  private result(summary: Summary, earlierProblems: readonly Problem[]): CompileResult {
    const { request, inputs, deferrals } = this;
    const outputs = new Map(
      [...request.formats.keys()].flatMap((name) => {
        const output = this.outputs.get(name);
        return output ? [[name, output] as const] : [];
      }),
    );
    const all = [...outputs].flatMap(([format, { data, blobs }]) =>
      data.files.map(({ path, mediaType, position, image }, index) => ({
        format,
        path: tidyPath(path),
        mediaType,
        position,
        image,
        blob: blobs[index],
      })),
    );
    const named = withoutRepeatedImages(all, request);
    const later = [
      ...[...outputs.values()].flatMap(({ data }) => data.problems),
      ...checkOutputPaths([...named, ...deferrals], request),
    ];
    // A format's warnings about a broken document may only be the effect of its errors.
    const problems = earlierProblems.concat(hasError(earlierProblems) ? later.filter(isError) : later);
    const ok = request.isStrict ? problems.length === 0 : !hasError(problems);
    const files = named.map(({ format, path, mediaType, image, blob }): OutputFile => ({
      format,
      path,
      contents: this.handOver(blob, image),
      mediaType,
    }));
    const entries = Object.fromEntries(
      [...outputs.keys()].filter((name) => this.entries.has(name)).map((name) => [name, this.entries.get(name)]),
    );
    return {
      ok,
      files: ok ? files : [],
      diagnostics: toDiagnostics(problems, inputs, request.isStrict),
      dependencies: [...inputs.reader.dependencies],
      directories: [...inputs.reader.directories],
      manifest: ok ? manifestOf(summary, outputs, entries) : manifestOf(EMPTY_SUMMARY, new Map(), {}),
      cached: [...outputs.keys()].filter((name) => this.cached.has(name)),
      ...(ok && deferrals.length > 0 && { deferred: deferrals.map(({ format, mayHave }) => ({ format, mayHave })) }),
      usesClock: !request.isDateFixed && summary.dates.length > 0,
    };
  }

  /** The caller may change what it gets, so the cache keeps its own copy. It keeps no image. */
  private handOver(blob: Uint8Array, image: string | undefined): Buffer {
    const file = image === undefined ? undefined : this.inputs.images?.byName.get(image);
    const { buffer, byteOffset, length } = file?.contents ?? blob;
    return this.cache && !file ? Buffer.from(blob) : Buffer.from(buffer, byteOffset, length);
  }
}

function emptyOutput(problems: readonly Problem[]): Output {
  return { data: { files: [], anchors: null, sectionUrls: null, observations: [], problems }, blobs: [] };
}

function sizeOf({ data, blobs }: Output): number {
  const records =
    data.files.length + data.problems.length + (data.anchors?.length ?? 0) + (data.sectionUrls?.length ?? 0);
  return blobs.reduce((sum, blob) => sum + blob.length, records * BYTES_PER_RECORD);
}
