// From parsed files to the resolved document, and the summary of it that is enough when every format is cached.
// Analysis never gives up: whatever is wrong with the sources, it gives all that it could make of them.
import type { Problem } from '../diagnostics/problem.js';
import { formatDate } from '../document/date.js';
import { withLinesJoined } from '../document/join-lines.js';
import type { Document, Inline } from '../document/model.js';
import { plainText } from '../document/plain-text.js';
import { resolveDocument, type Resolved } from '../document/resolve.js';
import { reportUnknownSettings } from '../document/settings/unknown.js';
import { reportUnknownLanguages } from '../layout/highlight/languages.js';
import { isUnspaced } from '../source/scripts.js';
import { nest } from '../syntax/nest.js';
import type { ParsedBlock } from '../syntax/tree.js';
import { applyTransforms } from './extensions/transforms.js';
import type { ImageUse } from './inputs/image-files.js';
import type { Inputs } from './inputs/load.js';
import { ProblemList } from './reporting/problem-list.js';
import type { CompileRequest } from './request.js';

export type Heading = readonly [depth: number, keyword: string | null, number: string | null, title: string];

export interface Summary {
  readonly problems: readonly Problem[];
  /** Each format that `\date` was given, with what it showed. The summary holds for as long as these do. */
  readonly dates: readonly (readonly [format: string, text: string])[];
  /** It holds, too, only while these are unchanged. */
  readonly images: readonly ImageUse[];
  readonly title: string;
  readonly headings: readonly Heading[];
  readonly keywords: readonly string[];
}

export interface Analysis {
  /** The parsed tree, after any transforms. */
  readonly blocks: readonly ParsedBlock[];
  readonly resolved: Resolved;
  readonly summary: Summary;
  /** Those in which extensions' commands asked for the date, which leaves no trace in the tree. */
  readonly dateFormats: ReadonlySet<string>;
}

export const EMPTY_SUMMARY: Summary = { problems: [], dates: [], images: [], title: '', headings: [], keywords: [] };

export async function analyse(inputs: Inputs, request: CompileRequest): Promise<Analysis> {
  const { reportAndGoOn: report, problems } = new ProblemList();
  const dates = new Map<string, string>();
  const showDate = (format: string): string => {
    if (!dates.has(format)) dates.set(format, formatDate(format, request.moment));
    return dates.get(format) ?? '';
  };
  inputs.dateFormats.forEach(showDate);
  const { extensions, settings } = request;
  const blocks = applyTransforms(nest(inputs.segments, report), extensions, settings, report).concat(settings);
  let resolved = resolveDocument(blocks, {
    report,
    formatDate: showDate,
    claimedSettings: request.claimedSettings,
    hasDeclaredCharset: (position) => inputs.map.fileAt(position)?.source?.hasDeclaredCharset(position) ?? true,
  });
  const images = resolved.images.length > 0 ? (await inputs.loadImages()).attach(resolved.images, report) : [];
  if (isUnspaced(resolved.general.language)) resolved = withLinesJoined(resolved);
  reportUnknownSettings(resolved.document.directives, request.settingGroups, report);
  reportUnknownLanguages(resolved.codeBlocks, report);
  // What a limit kept from being read may well define the keywords that seem to be missing.
  const trusted = inputs.isComplete ? problems : [];
  return {
    blocks,
    resolved,
    dateFormats: inputs.dateFormats,
    summary: { ...outlineOf(resolved.document), problems: trusted, dates: [...dates], images },
  };
}

export async function isCurrent(
  { dates, images }: Summary,
  inputs: Inputs,
  { moment }: CompileRequest,
): Promise<boolean> {
  if (dates.some(([format, text]) => formatDate(format, moment) !== text)) return false;
  return images.length === 0 || (await inputs.loadImages()).areUnchanged(images);
}

function outlineOf({ titles, sections, targets }: Document): Pick<Summary, 'title' | 'headings' | 'keywords'> {
  const textOf = (inlines: readonly Inline[]): string => plainText(inlines).trim();
  return {
    title: textOf(titles.at(-1) ?? []),
    headings: sections.map(({ depth, keyword = null, number = null, title }) => [
      depth,
      keyword,
      number,
      textOf(title),
    ]),
    keywords: [...targets.keys()],
  };
}
