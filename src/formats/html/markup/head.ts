// Everything up to the start of a page's body.
import type { Directive, Section } from '../../../document/model.js';
import { verbatimArgument } from '../kinds.js';
import type { Page } from '../plan/pages.js';
import type { Site } from '../site.js';

/** What the HTML format adds to Halibut's `<head>`. */
export interface HeadExtras {
  readonly lang: string;
  /** Tags for stylesheets and scripts. */
  readonly assets: string;
}

export class HeadWriter {
  private readonly start: string;
  private readonly localHeads = new Map<Section | undefined, Directive[]>();

  constructor(
    private readonly site: Site,
    private readonly extras: HeadExtras = { lang: '', assets: '' },
  ) {
    this.start = this.prologue() + this.meta('author') + this.meta('description');
    for (const directive of site.settings['local-head']) {
      const earlier = this.localHeads.get(directive.section);
      if (earlier) earlier.push(directive);
      else this.localHeads.set(directive.section, [directive]);
    }
  }

  /** @param title Already escaped. */
  write(page: Page, title: string): string {
    const { encoding, settings } = this.site;
    const links = settings.rellinks ? this.relatedLinks(page) : '';
    const end = this.extras.assets + encoding.verbatim(settings['head-end']) + this.localHead(page);
    const bodyTag = settings['body-tag'] ? encoding.verbatim(settings['body-tag']) : '<body>';
    return `${this.start}<title>${title}</title>\n${links}${end}</head>\n${bodyTag}\n`;
  }

  private prologue(): string {
    const { dialect, encoding, isHtml5 } = this.site;
    const { mimeName } = encoding.charset;
    if (isHtml5) {
      return (
        `${dialect.doctype}\n<html lang="${encoding.attribute(this.extras.lang)}">\n<head>\n<meta charset="utf-8">\n` +
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
      );
    }
    const root = dialect.isXml
      ? `<?xml version="1.0" encoding="${mimeName}"?>\n${dialect.doctype}\n<html xmlns="http://www.w3.org/1999/xhtml">`
      : `${dialect.doctype}\n<html>`;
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
    const { pages, indexPage, settings, dialect, isHtml5 } = this.site;
    const link = (relation: string, to: Page | undefined): string =>
      to && to !== page ? `<link rel="${relation}" href="${to.url}"${dialect.voidEnd}\n` : '';
    const [previous, next] = [pages[page.order - 1], pages[page.order + 1]];
    if (isHtml5) return link('prev', previous) + link('next', next);
    const up = settings['leaf-level'] === Infinity ? undefined : page.parent;
    return (
      link('previous', previous) +
      link('ToC', pages[0]) +
      link('up', up) +
      link('index', indexPage) +
      link('next', next)
    );
  }

  private localHead(page: Page): string {
    if (this.localHeads.size === 0) return '';
    const { document, encoding, pages, isHtml5 } = this.site;
    const held = page.depth === 0 ? [undefined, ...page.sections] : page.sections;
    let html = '';
    held.forEach((section, at) => {
      // In Halibut, a heading with nothing under it takes the directives of the section that follows.
      const borrows = !isHtml5 && (section ? section.isBare : document.hasBarePreamble);
      const owner = borrows ? (held[at + 1] ?? pages[page.order + 1]?.section) : section;
      if (borrows && !owner) return;
      for (const directive of this.localHeads.get(owner) ?? []) html += encoding.verbatim(verbatimArgument(directive));
    });
    return html;
  }
}
