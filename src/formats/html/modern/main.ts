// What a page says: its headings, text, contents and index.
import { writeBlocks, writeFootnotes } from '../markup/blocks.js';
import { ContentsList, sectionsUnder } from '../markup/contents.js';
import { writeHeading, writeNumber } from '../markup/headings.js';
import type { InlineWriter } from '../markup/inlines.js';
import type { Place } from '../plan/places.js';
import type { HtmlSettings } from '../settings.js';
import { writeLetteredIndex } from './lettered-index.js';

export function writeMain(writer: InlineWriter, settings: HtmlSettings): string {
  const { site, page } = writer;
  const { document, places, encoding } = site;
  const contentsText = encoding.text(settings['contents-text']);
  const permalinkText = encoding.attribute(settings['theme-text'].permalink);
  function heading(depth: number, place: Place, content: string): string {
    const permalink = `<a class="hb-permalink" href="${place.hash}" aria-label="${permalinkText}"></a>`;
    return `${writeHeading(writer, depth, place, content + permalink)}\n`;
  }

  // The sidebar lists the same sections, so these contents start folded.
  const leafList = ContentsList.ofLeaf(writer);
  const leafContents =
    leafList && `<details class="hb-contents"><summary>${contentsText}</summary>${leafList}</details>\n`;

  let html = '';
  if (page.depth === 0) {
    const title = site.title ? writer.write(site.title) : contentsText;
    html += `<h1>${title}</h1>\n${leafContents}${writeBlocks(writer, document.preamble)}`;
  }
  for (const section of page.sections) {
    const number = writeNumber(writer, section);
    const content = (number && `<span class="hb-number">${number}</span>`) + writer.write(section.title);
    html += writeFootnotes(writer, section) + heading(section.depth, places.of(section), content);
    html += (section === page.section ? leafContents : '') + writeBlocks(writer, section.blocks);
  }
  const contents = new ContentsList(writer);
  for (const section of sectionsUnder(writer)) if (places.pageOf(section) !== page) contents.addIfInReach(section);
  contents.addIndexIfInReach();
  const below = contents.take();
  if (below) html += `<div class="hb-contents">${below}</div>\n`;
  html += writeFootnotes(writer);
  if (places.index?.page === page) {
    html += heading(1, places.index, encoding.text(settings['index-text'])) + writeLetteredIndex(writer);
  }
  return html;
}
