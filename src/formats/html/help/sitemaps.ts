// The contents (.hhc) and the index (.hhk) of HTML Help. Both can lead only to whole pages.
import type { Page } from '../plan/pages.js';
import type { Site } from '../site.js';
import { HelpName } from './names.js';

const BOOK_ICON = 1;
const PAGE_ICON = 11;

/** A row of the contents. The front page is at depth 0, and so are the chapters. */
export interface Topic {
  readonly page: Page;
  readonly name: HelpName;
  readonly depth: number;
}

export function topicsOf(site: Site): Topic[] {
  return site.pages.map((page) => {
    const name = page.depth === 0 ? (site.title ?? '') : (page.section?.title ?? site.settings['index-text']);
    let depth = 0;
    for (let above = page.parent; above?.parent; above = above.parent) depth++;
    return { page, name: new HelpName(site, name), depth };
  });
}

export function contentsSitemap(site: Site, topics: readonly Topic[]): Uint8Array {
  let items = '';
  topics.forEach(({ page, name, depth }, at) => {
    const deeperBy = (topics[at + 1]?.depth ?? 0) - depth;
    const icon = parameter('ImageNumber', page.isLeaf || page.depth === 0 ? PAGE_ICON : BOOK_ICON);
    items += `<LI><OBJECT TYPE="text/sitemap">${parameter('Name', name.escaped)}${parameter('Local', page.url)}${icon}</OBJECT>\n`;
    items += deeperBy > 0 ? '<UL>\n'.repeat(deeperBy) : '</UL>\n'.repeat(-deeperBy);
  });
  return sitemap(site, items);
}

/** Undefined if the document has no index. */
export function indexSitemap(site: Site): Uint8Array | undefined {
  let items = '';
  for (const { term, marks } of site.document.index) {
    if (marks.length === 0) continue;
    items += `<LI><OBJECT TYPE="text/sitemap">\n${parameter('Name', new HelpName(site, term).escaped)}\n`;
    for (const page of new Set(marks.map((mark) => site.places.pageOf(mark.section)))) {
      items += `${parameter('Local', page.url)}\n`;
    }
    items += '</OBJECT>\n';
  }
  return items === '' ? undefined : sitemap(site, items);
}

function parameter(name: string, value: string | number): string {
  return `<PARAM NAME="${name}" VALUE="${value}">`;
}

function sitemap({ encoding }: Site, items: string): Uint8Array {
  const html =
    '<!DOCTYPE HTML PUBLIC "-//IETF//DTD HTML//EN">\n<HTML><HEAD>\n' +
    `<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=${encoding.charset.mimeName}">\n` +
    `</HEAD><BODY><UL>\n${items}</UL></BODY></HTML>\n`;
  return Buffer.from(html, 'latin1');
}
