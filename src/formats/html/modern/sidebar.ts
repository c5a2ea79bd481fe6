// The contents at the side of every page. To keep the output linear, a page's own HTML has only the way down to it and
// what lies below it; the whole tree is in one script that all the pages share.
import type { Section } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { showsNumber } from '../markup/headings.js';
import type { Page } from '../plan/pages.js';
import { urlOf } from '../plan/places.js';
import type { Site } from '../site.js';
import type { ContentsEntry } from './data.js';

/** Other pages' sections are listed down to this depth, even those that have no page of their own. */
const SHARED_DEPTH = 2;
/** How many levels of a page's own sections are listed. */
const OWN_LEVELS = 3;

export function shownNumber({ settings }: Site, section: Section | undefined): string {
  return section?.number !== undefined && showsNumber(settings, section) ? section.number : '';
}

export function nameOfPage({ settings }: Site, { section, depth }: Page): string {
  return section ? plainText(section.title) : settings[depth === 0 ? 'contents-text' : 'index-text'];
}

/** The script that shows the whole tree. */
export function contentsScript(site: Site): string {
  const deepest = Math.max(site.settings['leaf-level'], SHARED_DEPTH);
  const entries = [
    pageEntry(site, site.pages[0]),
    ...entriesOf(site, site.document.chapters, deepest),
    ...indexEntry(site),
  ];
  return `halibutTheme.showContents(${JSON.stringify(entries)});\n`;
}

export function writeSidebarList(site: Site, page: Page): string {
  const [front] = site.pages;
  const below = page.depth === 0 ? site.document.chapters : (page.section?.subsections ?? []);
  let entries = entriesOf(site, below, page.depth + (page.isLeaf ? OWN_LEVELS : 1), page);
  for (let step: Page | undefined = page; step?.section; step = step.parent) entries = [pageEntry(site, step, entries)];
  return writeList(site, page, [pageEntry(site, front), ...entries, ...indexEntry(site, page)]);
}

function pageEntry(site: Site, page: Page, children?: readonly ContentsEntry[]): ContentsEntry {
  const start = [page.url, shownNumber(site, page.section), nameOfPage(site, page)] as const;
  return children?.length ? [...start, children] : start;
}

function indexEntry(site: Site, from?: Page): ContentsEntry[] {
  const { index } = site.places;
  if (!index) return [];
  return [[index.page.depth === 0 ? urlOf(index, from) : index.page.url, '', site.settings['index-text']]];
}

function entriesOf(site: Site, sections: readonly Section[], deepest: number, from?: Page): ContentsEntry[] {
  return sections
    .filter((section) => section.depth <= deepest)
    .map((section) => {
      const place = site.places.of(section);
      const url = place.page.section === section ? place.page.url : urlOf(place, from);
      const start = [url, shownNumber(site, section), plainText(section.title)] as const;
      const children = entriesOf(site, section.subsections, deepest, from);
      return children.length > 0 ? [...start, children] : start;
    });
}

function writeList(site: Site, page: Page, entries: readonly ContentsEntry[]): string {
  let html = '<ul>\n';
  for (const [url, number, title, children] of entries) {
    const current = url === page.url ? ' aria-current="page"' : '';
    const text =
      (number && `<span class="hb-number">${site.encoding.text(number)}</span> `) + site.encoding.text(title);
    html += `<li><a href="${url}"${current}>${text}</a>${children ? writeList(site, page, children) : ''}</li>\n`;
  }
  return `${html}</ul>`;
}
