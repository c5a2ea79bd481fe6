// Runs one format, and gives its output in the plain form that the cache keeps.
import { NOWHERE, type Position, type Problem, type Report } from '../diagnostics/problem.js';
import type { ImageFile } from '../document/model.js';
import type { Resolved } from '../document/resolve.js';
import { readSettings } from '../document/settings/read.js';
import { grammarOf } from '../layout/highlight/languages.js';
import { withBaseName } from './output-paths.js';
import type { FontFile, Format, RenderContext, Rendered, Reuse } from '../formats/format.js';
import { hasError, isError, ProblemList } from './reporting/problem-list.js';
import type { CompileRequest } from './request.js';
import { digest, type Observation, type Question, type Surroundings } from './surroundings.js';

export interface FileData {
  readonly path: string;
  readonly mediaType: string;
  readonly position: Position;
  /** The name of the image that it is. Every build reads those anyway, so its blob is empty. */
  readonly image?: string;
}

export interface OutputData {
  readonly files: readonly FileData[];
  readonly anchors: readonly (readonly [keyword: string, url: string])[] | null;
  readonly sectionUrls: readonly string[] | null;
  readonly problems: readonly Problem[];
  readonly observations: readonly Observation[];
}

export interface Output {
  readonly data: OutputData;
  /** The contents of each of `data.files`. */
  readonly blobs: readonly Uint8Array[];
  /** Set if it was made from a revised document, so that its positions may be out of date. */
  readonly isRevision?: boolean;
}

export interface Job {
  readonly request: CompileRequest;
  readonly resolved: Resolved;
  readonly fonts: readonly FontFile[];
  readonly images: readonly ImageFile[];
  readonly surroundings: Surroundings;
  readonly reuse?: Reuse;
  /** What the formats of one build compute once between them. */
  readonly shared: Map<string, SharedWork>;
  /** Whether the output will be cached, and so needs its observations. */
  readonly isObserved: boolean;
}

export interface SharedWork {
  readonly value: Promise<unknown>;
  readonly problems: readonly Problem[];
}

export async function renderFormat(format: Format, job: Job): Promise<Output> {
  const list = new ProblemList();
  const { report, problems } = list;
  const observations: Observation[] = [];
  let rendered: Rendered = { files: [] };
  let hasBadSetting = false;
  try {
    const resolved = await loweredFor(format, job.resolved);
    const { document } = resolved;
    const context = contextFor({ ...job, resolved }, report, observations);
    const options = { defaultName: context.defaultName, claimed: job.request.claimedSettings };
    const settings = readSettings(format.settings, document.directives, report, options);
    hasBadSetting = hasError(problems);
    rendered = await (await format.load()).render(document, settings, context);
  } catch (error) {
    list.absorb(error);
  }
  const { files, anchors, sectionUrls = null } = rendered;
  const images = new Map(job.images.map(({ contents, name }) => [contents, name]));
  return {
    data: {
      files: files.map(({ path, mediaType, position = NOWHERE, contents }) => ({
        path,
        mediaType,
        position,
        image: images.get(contents),
      })),
      anchors: anchors ? [...anchors] : null,
      sectionUrls,
      // With a default in place of a bad setting, warnings may be of things that the author never asked for.
      problems: hasBadSetting ? problems.filter(isError) : problems,
      observations,
    },
    blobs: files.map(({ contents }) => (images.has(contents) ? new Uint8Array() : contents)),
  };
}

async function loweredFor({ draws, footnotesAfter = 'chapter' }: Format, resolved: Resolved): Promise<Resolved> {
  if (resolved.additions.every((kind) => draws.includes(kind))) return resolved;
  return (await import('../document/lower.js')).lower(resolved, draws, footnotesAfter);
}

function contextFor(job: Job, report: Report, observations: Observation[]): RenderContext {
  const { request, surroundings, shared } = job;
  const { extensions } = request;

  function observed<Answer extends Parameters<typeof digest>[0]>(question: Question, answer: Answer): Answer {
    if (job.isObserved) observations.push([question, digest(answer)]);
    return answer;
  }

  return {
    additions: job.resolved.additions,
    general: job.resolved.general,
    quirks: job.resolved.quirks,
    report,
    fonts: job.fonts,
    images: job.images,
    hasColouredCode: job.resolved.codeBlocks.some(({ block }) => grammarOf(block.language)),
    reuse: job.reuse ?? ((_key, _sections, compute) => compute()),
    stylesheets: extensions.flatMap(({ name, stylesheet }) =>
      stylesheet === undefined ? [] : { name, css: stylesheet },
    ),
    defaultName: (name) => withBaseName(name, request),
    fixedDate: () => observed(['date'], surroundings.fixedDate()),
    readFile: (name, position) => observed(['file', name, position], surroundings.readFile(name, position, report)),
    otherFormats: () => observed(['formats'], surroundings.otherFormats()),
    async shared<Value>(key: string, compute: (report: Report) => Promise<Value>): Promise<Value> {
      let work = shared.get(key);
      if (!work) {
        const list = new ProblemList();
        shared.set(key, (work = { value: compute(list.report), problems: list.problems }));
      }
      try {
        return (await work.value) as Value;
      } finally {
        work.problems.forEach(report);
      }
    },
  };
}
