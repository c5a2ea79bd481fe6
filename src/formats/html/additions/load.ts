import type { RenderContext } from '../../format.js';
import type { Look, Site } from '../site.js';

/** Gives the site the means to draw what Halibut lacks, if its document has any of that. */
export async function withAdditions(site: Site, context: RenderContext, look: Look): Promise<Site> {
  if (context.additions.length === 0 && !context.hasColouredCode) return site;
  return new (await import('./additions.js')).SiteAdditions(site, look, context.report).site;
}
