// The lists of contents that stand in a page's text.
import type { Section } from '../../../document/model.js';
import { urlOf } from '../plan/places.js';
import { writeNumber } from './headings.js';
import { Detail, type InlineWriter } from './inlines.js';

/** How far below a page its contents reach, unless a setting says. */
const USUAL_REACH = 2;

/** What a page with no pages below it holds, if the settings ask for that. */
export function writeLeafContents(writer: InlineWriter): string {
  const { site, page } = writer;
  if (!page.isLeaf || !site.settings['leaf-contains-contents']) return '';
  const roots = page.section ? [page.section] : page.depth === 0 ? site.document.chapters : [];
  const { html, count } = writeContents(writer, roots, page === site.indexPage);
  return count >= site.settings['leaf-smallest-contents'] ? html : '';
}

/** What the pages below this one hold. */
export function writeContentsBelow(writer: InlineWriter): string {
  const { site, page } = writer;
  if (page.isLeaf) return '';
  return writeContents(writer, page.section?.subsections ?? site.document.chapters, page.depth === 0).html;
}

function writeContents(
  writer: InlineWriter,
  roots: readonly Section[],
  hasIndex: boolean,
): { html: string; count: number } {
  const { settings, places, encoding } = writer.site;
  const { page } = writer;
  const deepest = settings['contents-depth'].get(page.depth) ?? page.depth + USUAL_REACH;
  let count = 0;

  function writeItems(sections: readonly Section[]): string {
    let html = '';
    for (const section of sections) {
      if (section.depth > deepest) continue;
      count++;
      const text = writeNumber(writer, section) + writer.write(section.title, Detail.styles);
      const below = writeItems(section.subsections);
      html += `<li><a href="${urlOf(places.of(section), page)}">${text}</a>${below && `\n<ul>\n${below}</ul>`}</li>\n`;
    }
    return html;
  }

  let items = writeItems(roots);
  if (hasIndex && places.index && deepest >= 1) {
    count++;
    items += `<li><a href="${urlOf(places.index, page)}">${encoding.text(settings['index-text'])}</a></li>\n`;
  }
  return { html: items && `\n<ul>\n${items}</ul>\n`, count };
}
