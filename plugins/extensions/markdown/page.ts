import {
  plainText,
  type Document,
  type FormatContext,
  type FormatFile,
  type IndexEntry,
  type Inline,
  type Section,
} from '../../../src/index.js';
import { anchorsOf, anchorTag } from './anchors.js';
import { MarkdownBlocks } from './blocks.js';
import { escapeHeadingEnd } from './escape.js';
import type { Images } from './images.js';
import { InlineWriter } from './inlines.js';

const DEEPEST_HEADING = 6;

interface PageOptions extends Pick<FormatContext, 'names' | 'quotes'> {
  readonly contentsDepth: number;
  readonly hasIndex: boolean;
  readonly images: Images;
}

export function writePage(document: Document, options: PageOptions): Pick<FormatFile, 'contents' | 'anchors'> {
  const { names } = options;
  const listed = document.sections.filter(({ depth }) => depth <= options.contentsDepth);
  const entries = options.hasIndex ? document.index.filter(({ marks }) => marks.length > 0) : [];
  const { top, targets } = anchorsOf(document, [
    ...document.titles.map(plainText),
    ...(listed.length > 0 ? [names.contents] : []),
    ...(entries.length > 0 ? [names.index] : []),
  ]);
  const inlines = new InlineWriter(targets, options.quotes, options.images);
  const blocks = new MarkdownBlocks(targets, inlines);

  /** A title has depth 0. */
  function heading(depth: number, text: readonly (Inline | string)[], anchor?: string): string {
    const level = Math.min(depth + (document.titles.length > 0 ? 1 : 0), DEEPEST_HEADING);
    return `${'#'.repeat(level)} ${anchorTag(anchor)}${escapeHeadingEnd(inlines.write(text))}`;
  }

  function contentsLine(section: Section): string {
    return `${'  '.repeat(ancestorCount(section))}- ${inlines.write(headingOf(section), inlines.urlOf(section))}`;
  }

  function indexLine({ term, marks }: IndexEntry): string {
    const links = [...new Set(marks.map((mark) => mark.section))].map((section) => {
      if (!section) return inlines.write(document.titles.at(0) ?? ['\u2191'], `#${top}`);
      return inlines.write(section.number === undefined ? section.title : [section.number], inlines.urlOf(section));
    });
    return `- ${blocks.paragraph([...term, ':'])} ${links.join(', ')}`;
  }

  const linksToTop = entries.some(({ marks }) => marks.some((mark) => !mark.section));
  const chunks = [
    linksToTop ? anchorTag(top) : [],
    document.titles.map((title) => heading(0, title)),
    blocks.writeWithFootnotes(document.preamble),
    listed.length > 0 ? [heading(1, [names.contents]), listed.map(contentsLine).join('\n')] : [],
    document.sections.flatMap((section) => [
      heading(section.depth, headingOf(section), targets.get(section)),
      ...blocks.writeWithFootnotes(section.blocks),
    ]),
    entries.length > 0 ? [heading(1, [names.index]), entries.map(indexLine).join('\n')] : [],
    document.versionIds.map((versionId) => blocks.paragraph(versionId)),
  ].flat();
  return { contents: `${chunks.join('\n\n')}\n`, anchors: targets };
}

function headingOf({ depth, number, label, title }: Section): readonly (Inline | string)[] {
  if (number === undefined) return title;
  return depth === 1 ? [...label, ': ', ...title] : [`${number} `, ...title];
}

/** Less than the depth suggests where a heading skips a level. */
function ancestorCount({ parent }: Section): number {
  return parent ? ancestorCount(parent) + 1 : 0;
}
