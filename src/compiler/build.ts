// The pipeline: read and parse, resolve, render. With a cache, each stage is skipped while its inputs are unchanged.
import { isLimit } from '../diagnostics/limits.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Format } from '../formats/format.js';
import { analyse, EMPTY_SUMMARY, isCurrent, type Analysis, type Summary } from './analysis.js';
import type { CompileOptions, CompileResult } from './api.js';
import { keyOf, type Cache, type Key } from './cache/cache.js';
import { documentKey } from './cache/document-key.js';
import { DraftSlot, Memo, type Draft } from './cache/draft.js';
import { defer, type Deferral } from './deferral.js';
import { Inputs } from './inputs/load.js';
import { tidyPath } from './output-paths.js';
import { renderFormat, type Output, type OutputData, type SharedWork } from './render.js';
import { hasError } from './reporting/problem-list.js';
import { toRequest, type CompileRequest } from './request.js';
import { ResultParts } from './result.js';
import { Surroundings } from './surroundings.js';

/** Roughly what a heading, a keyword, a file's name or a problem takes in memory. */
const BYTES_PER_RECORD = 200;

export async function build(options: CompileOptions, cache?: Cache): Promise<CompileResult> {
  const request = toRequest(options);
  const inputs = new Inputs(request, cache);
  const result = await new Build(request, inputs, cache, true).run().catch((error: unknown) => {
    if (!(error instanceof NeedsFullBuild)) throw error;
    return new Build(request, new Inputs(request, cache), cache, false).run();
  });
  if (result.ok || request.isStrict || !inputs.hasSeemingBlankLine) return result;
  // To Halibut a line that only looks blank is text. What builds there may depend on that, as a comment that hides errors does.
  const literal = await new Build(request, new Inputs(request, undefined, true), undefined, false).run();
  return literal.ok ? literal : result;
}

/** Abandons a build that rests on a revised document, when that turns out not to be enough. */
class NeedsFullBuild extends Error {}

class Build {
  /** Absent when nothing is to be cached. */
  private key: Key | undefined;
  private readonly outputs = new Map<string, Output>();
  private readonly entries = new Map<string, string>();
  private readonly deferrals: Deferral[] = [];
  private readonly cached = new Set<string>();
  private readonly shared = new Map<string, SharedWork>();
  private drafts: DraftSlot | undefined;
  private analysis: Promise<Analysis> | undefined;
  /** The last build's, if the analysis is a revision of it. */
  private revised: Draft | undefined;
  private nextDraft: Draft | undefined;

  constructor(
    private readonly request: CompileRequest,
    private readonly inputs: Inputs,
    private readonly cache: Cache | undefined,
    private readonly mayRevise: boolean,
  ) {
    this.key = cache && !hasError(inputs.problems) ? documentKey(request, inputs.fingerprint) : undefined;
    this.drafts = cache && this.key && DraftSlot.of(cache, request, inputs);
  }

  async run(): Promise<CompileResult> {
    const { inputs, request } = this;
    const summary = inputs.isComplete ? await this.summarise() : EMPTY_SUMMARY;
    const problems = inputs.problems.concat(summary.problems);
    // Formats run in spite of errors, to find their own. Only a document that is too much to handle stops here.
    if (problems.some(isLimit)) return this.finish(summary, problems);
    if (hasError(problems)) this.key = undefined;
    // HTML comes last because it can link to the others.
    const formats = [...request.formats].sort(([a], [b]) => Number(a === 'html') - Number(b === 'html'));
    for (const [name, format] of formats) {
      if (request.deferred.has(name) && (await this.defer(name, format))) continue;
      const output = await this.outputOf(name, format, summary);
      this.outputs.set(name, output);
      if (output.data.files.length > 0) this.entries.set(name, tidyPath(output.data.files[0].path));
    }
    return this.finish(summary, problems);
  }

  private analyse(): Promise<Analysis> {
    return (this.analysis ??= this.reviseOrAnalyse());
  }

  private async reviseOrAnalyse(): Promise<Analysis> {
    this.nextDraft = this.revised = this.mayRevise ? await this.drafts?.takeRevised() : undefined;
    return this.revised?.analysis ?? analyse(this.inputs, this.request);
  }

  private async summarise(): Promise<Summary> {
    const { cache, key } = this;
    const known = key && cache?.get<Summary>(key)?.data;
    if (known && (await isCurrent(known, this.inputs, this.request))) return known;
    const { summary } = await this.analyse();
    const { headings, keywords, images, problems } = summary;
    const size = (headings.length + keywords.length + images.length + problems.length) * BYTES_PER_RECORD;
    const entry = { data: summary, blobs: [], size };
    if (key && this.revised)
      cache?.setRevision(key, entry, this.revised.fullBuild.summaryKey, { blobs: [], data: summary });
    else if (key && !hasError(problems)) cache?.set(key, entry);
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
    const stillHolds = ({ data }: Output): boolean =>
      data.observations.every((each) => surroundings.stillAnswers(each));
    if (known && (this.mayRevise || !known.isRevision) && stillHolds(known)) {
      this.cached.add(name);
      return known;
    }
    const analysis = await this.analyse();
    const { resolved, summary: fresh } = analysis;
    // Only a transform that is not a pure function can fail now, having passed before.
    if (fresh !== summary && hasError(fresh.problems)) return emptyOutput(fresh.problems);
    if (!format.isRevisable) this.drafts = undefined;
    const { revised, drafts } = this;
    if (revised && !(drafts && stillHolds(revised.fullBuild.output))) throw new NeedsFullBuild();
    const memo = revised?.memo ?? (drafts && new Memo());
    const files = revised?.images ?? [...(inputs.images?.byName.values() ?? [])];
    const output = await renderFormat(format, {
      request,
      resolved,
      fonts: inputs.fonts,
      images: files,
      reuse: memo?.reuse,
      surroundings,
      shared,
      isObserved: key !== undefined,
    });
    if (revised && output.data.problems.length > 0) throw new NeedsFullBuild();
    if (!key || !this.key || hasError(output.data.problems)) return output;

    const entry = { ...output, size: sizeOf(output) };
    if (revised) {
      cache?.setRevision(key, entry, revised.fullBuild.outputKey, revised.fullBuild.output);
    } else {
      cache?.set(key, entry);
      const fullBuild = { summaryKey: this.key, outputKey: key, output };
      this.nextDraft = memo && { segments: inputs.segments, analysis, images: files, memo, fullBuild };
    }
    return output;
  }

  private finish(summary: Summary, problems: readonly Problem[]): CompileResult {
    const { request, inputs, outputs, entries, deferrals, cached } = this;
    const parts = new ResultParts({
      request,
      inputs,
      outputs,
      entries,
      deferrals,
      cached,
      areBlobsShared: this.cache?.hasMemory ?? false,
    });
    if (parts.problems.length > 0) {
      // Only a full build knows where everything now stands.
      if (this.revised || [...outputs.values()].some(({ isRevision }) => isRevision)) throw new NeedsFullBuild();
    } else if (this.nextDraft) {
      this.drafts?.keep(this.nextDraft);
    }
    return parts.toResult(summary, problems);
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
