// Pages as Halibut lays them out.
import type { RenderedFile } from '../../format.js';
import { writeAddressContent, writeHiddenVersionIds } from '../markup/address.js';
import { writeBlocks, writeFootnotes } from '../markup/blocks.js';
import { ContentsList, sectionsUnder } from '../markup/contents.js';
import { HeadWriter, type HeadExtras } from '../markup/head.js';
import { writeHeading, writeSectionHeading } from '../markup/headings.js';
import { IndexEntryWriter } from '../markup/index-entries.js';
import { Detail, InlineWriter } from '../markup/inlines.js';
import { pageFiles } from '../page-files.js';
import type { Site } from '../site.js';
import { writeNavigation } from './navigation.js';

export function renderClassicPages(site: Site, extras?: HeadExtras): RenderedFile[] {
  const head = new HeadWriter(site, extras);
  const bodyStart = site.encoding.verbatim(site.settings['body-start']);
  const foot = writeFoot(new InlineWriter(site, site.pages[0]));
  return pageFiles(site, (writer) => {
    const { page } = writer;
    const main = site.dialect.isHtml5 ? `<main>\n${writeMain(writer)}</main>` : writeMain(writer);
    return head.write(page, writeTitle(writer)) + bodyStart + writeNavigation(site, page) + main + foot;
  });
}

function writeTitle(writer: InlineWriter): string {
  const { site, page } = writer;
  const title = writer.write((page.depth === 0 ? site.title : page.section?.title) ?? [], Detail.text);
  if (title !== '' || site.mimicsHalibut) return title;
  return site.encoding.text(site.settings[page.depth > 0 && page === site.indexPage ? 'index-text' : 'contents-text']);
}

function writeMain(writer: InlineWriter): string {
  const { site, page } = writer;
  const { document } = site;
  let html = ContentsList.ofLeaf(writer);
  if (page.depth === 0) {
    const title = !site.mimicsHalibut && !site.title ? '' : `<h1>${writer.write(site.title ?? [])}</h1>`;
    html = `${title}${html}\n${writeBlocks(writer, document.preamble)}`;
  }
  const last = document.sections.at(-1);
  const contents = new ContentsList(writer);
  for (const section of sectionsUnder(writer)) {
    if (site.places.pageOf(section) !== page) {
      contents.addIfInReach(section);
      continue;
    }
    html += contents.take() + writeFootnotes(writer, section) + writeSectionHeading(writer, section);
    if (section !== last || !site.quirks.bare.has(section)) html += `\n${writeBlocks(writer, section.blocks)}`;
  }
  contents.addIndexIfInReach();
  return html + contents.take() + writeFootnotes(writer) + writeIndex(writer);
}

function writeIndex(writer: InlineWriter): string {
  const { places, document, settings, encoding, dialect } = writer.site;
  if (places.index?.page !== writer.page) return '';
  const entries = new IndexEntryWriter(writer);
  let html = `${writeHeading(writer, 1, places.index, encoding.text(settings['index-text']))}<p>\n`;
  let separator = '';
  for (const entry of document.index) {
    html += separator + entries.write(entry);
    separator = `<br${dialect.voidEnd}\n`;
  }
  return `${html}</p>`;
}

function writeFoot(writer: InlineWriter): string {
  const { settings, encoding, dialect } = writer.site;
  let html = encoding.verbatim(settings['body-end']);
  if (!settings['suppress-address']) {
    const address = `<address>${writeAddressContent(writer)}</address>`;
    html = `<hr${dialect.voidEnd}${html}${settings.version === 'iso-html' ? `<div>${address}</div>` : address}`;
    if (dialect.isHtml5) html = `<footer>${html}</footer>`;
  }
  return `\n${html}${writeHiddenVersionIds(writer)}</body>\n</html>\n`;
}
