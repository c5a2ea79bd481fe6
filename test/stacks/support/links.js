// Follows links as a reader would, on the server that the test started and nowhere else.
import { LONG_TITLE } from '../../support/corpus.js';

const LINK = /<(?:a|link|script|img)\b[^>]*?\s(?:href|src)="([^"]*)"/g;

/**
 * Fetches `addresses`, and all that their pages link to in the folder of the first. Gives the pages by address, and the
 * links that lead to no file or no anchor. `isOwnPage` tells a manual's page from an app's fallback, which is also 200.
 */
export async function crawl(addresses, isOwnPage = (html) => html.includes(LONG_TITLE.split(' ')[0])) {
  const folder = new URL('.', addresses[0]).href;
  const pages = new Map();
  const dead = [];
  const links = new Set(addresses.map(String));
  for (const link of links) {
    const [address, anchor] = link.split('#');
    if (!pages.has(address)) {
      const response = await fetch(address);
      const text = await response.text();
      const isPage = response.headers.get('content-type')?.includes('html');
      pages.set(address, response.ok && (!isPage || isOwnPage(text)) ? text : undefined);
      for (const [, href] of isPage && pages.get(address) ? text.matchAll(LINK) : []) {
        const url = URL.parse(href.replaceAll('&amp;', '&'), address)?.href;
        if (url?.startsWith(folder)) links.add(url);
      }
    }
    if (!pages.get(address)?.includes(anchor ? `="${decodeURIComponent(anchor)}"` : '')) dead.push(link);
  }
  return { pages, dead };
}
