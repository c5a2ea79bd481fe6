import type { Page } from '../plan/pages.js';
import type { Site } from '../site.js';

/** The row of links at the top of a page. */
export function writeNavigation({ pages, indexPage, settings, encoding, dialect }: Site, page: Page): string {
  if (pages.length === 1 || settings['suppress-navlinks']) return '';
  const link = (text: string, to: Page | undefined): string =>
    to && to !== page ? `<a href="${to.url}">${encoding.text(text)}</a>` : encoding.text(text);

  const links = [link(settings['nav-prev-text'], pages[page.order - 1]), link(settings['contents-text'], pages[0])];
  const leafLevel = settings['leaf-level'];
  if (leafLevel > 1 && leafLevel !== Infinity) links.push(link(settings['nav-up-text'], page.parent));
  if (indexPage) links.push(link(settings['index-text'], indexPage));
  links.push(link(settings['nav-next-text'], pages[page.order + 1]));

  const tag = dialect.isHtml5 ? 'nav' : 'p';
  const attributes = settings['navigation-attributes']
    ? ` ${encoding.verbatim(settings['navigation-attributes'])}`
    : '';
  return `<${tag}${attributes}>${links.join(encoding.text(settings['nav-separator']))}</${tag}>\n`;
}
