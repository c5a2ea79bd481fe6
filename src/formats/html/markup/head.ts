// Everything up to the start of a page's body.
import type { Section } from '../../../document/model.js';
import { verbatimArgument } from '../kinds.js';
import { languageAttributes } from '../language.js';
import type { Page } from '../plan/pages.js';
import type { Site } from '../site.js';

/** What the HTML format adds to Halibut's `<head>`. */
export interface HeadExtras {
  /** Tags for stylesheets and scripts. */
  readonly assets: string;
}

export class HeadWriter {
  private readonly start: string;
  private readonly localHeads: ReadonlyMap<Page, string>;

  constructor(
    private readonly site: Site,
    private readonly extras: HeadExtras = { assets: '' },
  ) {
    this.start = this.prologue() + this.meta('author') + this.meta('description');
    this.localHeads = localHeadsOf(site);
  }

  /** @param title Already escaped. */
  write(page: Page, title: string): string {
    const { encoding, settings } = this.site;
    const links = settings.rellinks ? this.relatedLinks(page) : '';
    const end = this.extras.assets + encoding.verbatim(settings['head-end']) + (this.localHeads.get(page) ?? '');
    const bodyTag = settings['body-tag'] ? encoding.verbatim(settings['body-tag']) : '<body>';
    return `${this.start}<title>${title}</title>\n${links}${end}</head>\n${bodyTag}\n`;
  }

  private prologue(): string {
    const { dialect, encoding } = this.site;
    const { mimeName } = encoding.charset;
    const language = languageAttributes(this.site);
    if (dialect.isHtml5) {
      return (
        `${dialect.doctype}\n<html${language}>\n<head>\n<meta charset="utf-8">\n` +
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
      );
    }
    const root = dialect.isXml
      ? `<?xml version="1.0" encoding="${mimeName}"?>\n${dialect.doctype}\n<html xmlns="http://www.w3.org/1999/xhtml"${language}>`
      : `${dialect.doctype}\n<html${language}>`;
    return `${root}\n<head>\n<meta http-equiv="content-type" content="text/html; charset=${mimeName}"${dialect.voidEnd}\n`;
  }

  private meta(name: 'author' | 'description'): string {
    const { settings, encoding, dialect } = this.site;
    const content = settings[name];
    return content === undefined
      ? ''
      : `<meta name="${name}" content="${encoding.attribute(content)}"${dialect.voidEnd}\n`;
  }

  private relatedLinks(page: Page): string {
    const { pages, indexPage, settings, dialect } = this.site;
    const link = (relation: string, to: Page | undefined): string =>
      to && to !== page ? `<link rel="${relation}" href="${to.url}"${dialect.voidEnd}\n` : '';
    const [previous, next] = [pages[page.order - 1], pages[page.order + 1]];
    if (dialect.isHtml5) return link('prev', previous) + link('next', next);
    const up = settings['leaf-level'] === Infinity ? undefined : page.parent;
    return (
      link('previous', previous) +
      link('ToC', pages[0]) +
      link('up', up) +
      link('index', indexPage) +
      link('next', next)
    );
  }
}

function localHeadsOf({ document, settings, encoding, places, mimicsHalibut, quirks }: Site): Map<Page, string> {
  const byPage = new Map<Page, string>();
  if (settings['local-head'].length === 0) return byPage;
  const bySection = new Map<Section | undefined, string>();
  for (const directive of settings['local-head']) {
    const { section } = directive;
    bySection.set(section, (bySection.get(section) ?? '') + encoding.verbatim(verbatimArgument(directive)));
  }
  [undefined, ...document.sections].forEach((section, next) => {
    // In Halibut, a heading with nothing under it also takes the directives of the section that follows.
    const borrows = mimicsHalibut && quirks.bare.has(section) && next < document.sections.length;
    const page = places.pageOf(section);
    byPage.set(page, (byPage.get(page) ?? '') + (bySection.get(borrows ? document.sections[next] : section) ?? ''));
  });
  return byPage;
}
