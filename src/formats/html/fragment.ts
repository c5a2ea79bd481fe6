// The text of a document alone, as HTML5 to be put into another page.
import type { Document } from '../../document/model.js';
import type { RenderContext, Rendered } from '../format.js';
import { withAdditions } from './additions/load.js';
import { writeBlocks, writeFootnotes } from './markup/blocks.js';
import { writeSectionHeading } from './markup/headings.js';
import { Detail, InlineWriter } from './markup/inlines.js';
import { pageFiles } from './page-files.js';
import type { HtmlSettings } from './settings.js';
import { planSite, urlsOf } from './site.js';

export async function render(document: Document, settings: HtmlSettings, context: RenderContext): Promise<Rendered> {
  // Its name differs from that of a single page, so that the two can be built together.
  const path = context.defaultName('output.html').replace(/html$/, 'fragment.html');
  const plan = planSite(
    document,
    { ...settings, version: 'html5', 'leaf-level': 0, 'single-filename': undefined },
    { ...context, defaultName: () => path },
    false,
  );
  const site = await withAdditions(plan, context, 'fragment');
  const pages = pageFiles(site, ({ page }) => writeBody(new InlineWriter(site, page, Detail.links)));
  return { files: [...pages, ...(site.additions?.files ?? [])], ...urlsOf(site) };
}

function writeBody(writer: InlineWriter): string {
  const { title, document } = writer.site;
  let html = (title ? `<h1>${writer.write(title)}</h1>\n` : '') + writeBlocks(writer, document.preamble);
  for (const section of document.sections) {
    html += writeFootnotes(writer, section);
    html += `${writeSectionHeading(writer, section)}\n${writeBlocks(writer, section.blocks)}`;
  }
  return html + writeFootnotes(writer);
}
