// What surrounds the text of a page. The theme's own IDs have a `~`, which no anchor of the document can have.
import { writeAddressContent, writeHiddenVersionIds } from '../markup/address.js';
import type { InlineWriter } from '../markup/inlines.js';
import type { Page } from '../plan/pages.js';
import type { HtmlSettings } from '../settings.js';
import type { Site } from '../site.js';
import { MENU_ICON, MOON_ICON, SEARCH_ICON } from './icons.js';
import { nameOfPage } from './sidebar.js';

export const MAIN_ID = 'page~main';
export const SIDEBAR_ID = 'page~sidebar';

const FORMAT_NAMES = new Map([
  ['text', 'Text'],
  ['pdf', 'PDF'],
  ['ps', 'PostScript'],
  ['info', 'Info'],
  ['chm', 'CHM'],
  ['winhelp', 'WinHelp'],
]);

export function writeHeader({ encoding, pages }: Site, settings: HtmlSettings, title: string): string {
  const texts = settings['theme-text'];
  const button = (name: 'menu' | 'search' | 'dark', attributes: string, content: string): string =>
    `<button type="button" class="hb-${name}-button" aria-label="${encoding.attribute(texts[name])}" ${attributes}>${content}</button>\n`;
  return (
    `<header class="hb-bar">\n<a class="hb-skip" href="#${MAIN_ID}">${encoding.text(texts.skip)}</a>\n` +
    button('menu', `popovertarget="${SIDEBAR_ID}"`, MENU_ICON) +
    `<a class="hb-title" href="${pages[0].url}">${encoding.text(title)}</a>\n` +
    button('search', 'aria-keyshortcuts="/ Control+K"', `${SEARCH_ICON}<span>${encoding.text(texts.search)}</span>`) +
    button('dark', 'aria-pressed="false"', MOON_ICON) +
    '</header>\n'
  );
}

export function writeFormats({ encoding }: Site, settings: HtmlSettings, formats: ReadonlyMap<string, string>): string {
  const links = [...formats]
    .filter(([format]) => format !== 'html-fragment')
    .map(
      ([format, url]) =>
        `<a href="${encoding.attribute(url)}">${encoding.text(FORMAT_NAMES.get(format) ?? format)}</a>`,
    );
  if (links.length === 0) return '';
  return `\n<p class="hb-formats"><span>${encoding.text(settings['theme-text'].formats)}</span> ${links.join(' ')}</p>`;
}

/** A link to the page above, unless that is the front page. */
export function writeUpLink(site: Site, { parent }: Page): string {
  if (!parent?.section || site.settings['suppress-navlinks']) return '';
  return `<a class="hb-up" href="${parent.url}">${site.encoding.text(nameOfPage(site, parent))}</a>\n`;
}

export function writePager(site: Site, settings: HtmlSettings, page: Page): string {
  const { pages, encoding } = site;
  if (pages.length === 1 || settings['suppress-navlinks']) return '';
  function link(relation: 'prev' | 'next', to: Page | undefined): string {
    if (!to) return '';
    const direction = encoding.text(settings[`nav-${relation}-text`]);
    return `<a rel="${relation}" href="${to.url}"><small>${direction}</small> ${encoding.text(nameOfPage(site, to))}</a>\n`;
  }
  const links = link('prev', pages[page.order - 1]) + link('next', pages[page.order + 1]);
  // The user's attributes may include a class, so the theme's own is on an element inside.
  const attributes = `${encoding.verbatim(settings['navigation-attributes'])} aria-label="${encoding.attribute(settings['theme-text'].pages)}"`;
  return `<nav ${attributes.trim()}><div class="hb-pager">\n${links}</div></nav>\n`;
}

export function writeFooter(writer: InlineWriter): string {
  const { settings, encoding } = writer.site;
  const address = settings['suppress-address'] ? '' : writeAddressContent(writer);
  const content = encoding.verbatim(settings['body-end']) + (address && `<address>${address}</address>`);
  return (content && `<footer class="hb-footer">${content}</footer>\n`) + writeHiddenVersionIds(writer);
}
