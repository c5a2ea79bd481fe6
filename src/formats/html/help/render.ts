import type { Document } from '../../../document/model.js';
import type { RenderContext, Rendered, RenderedFile } from '../../format.js';
import { withAdditions } from '../additions/load.js';
import { Assets } from '../assets.js';
import { renderClassicPages } from '../classic/pages.js';
import { checkDirection } from '../language.js';
import type { PageSettings } from '../settings.js';
import { planSite, urlsOf } from '../site.js';
import { contentsSitemap, indexSitemap, topicsOf } from './sitemaps.js';

interface HelpTopic {
  readonly path: string;
  /** Unescaped Windows-1252, a character for each byte. */
  readonly title: string;
  /** The front page and the chapters are at depth 0. */
  readonly depth: number;
}

interface HelpPages extends Pick<Rendered, 'anchors' | 'sectionUrls'> {
  readonly pages: readonly RenderedFile[];
  /** The images and the stylesheet that the pages need. */
  readonly assets: readonly RenderedFile[];
  /** A row of the contents for each of `pages`. The first has the document's title. */
  readonly topics: readonly HelpTopic[];
  readonly contents: Uint8Array;
  /** Undefined if the document has no index. */
  readonly index: Uint8Array | undefined;
}

/** All the HTML that a help file holds. */
export async function renderHelpPages(
  document: Document,
  settings: PageSettings,
  context: RenderContext,
): Promise<HelpPages> {
  // This one setting has no `chm-` form: it is the same for both formats.
  const localHead = document.directives.filter(({ name }) => name === 'html-local-head');
  const plan = planSite(document, { ...settings, 'local-head': localHead }, context, false);
  checkDirection(plan, context.report);
  const site = await withAdditions(plan, context, 'help');
  const assets = new Assets(site);
  const topics = topicsOf(site);
  return {
    ...urlsOf(site),
    pages: renderClassicPages(site, { assets: assets.addClassicStylesheet() }),
    assets: assets.files,
    topics: topics.map(({ page, name, depth }) => ({ path: page.path, title: name.unescaped, depth })),
    contents: contentsSitemap(site, topics),
    index: indexSitemap(site),
  };
}
