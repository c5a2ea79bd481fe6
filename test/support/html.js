import path from 'node:path';
import { compileSource } from './compile.js';

/** Compiles paragraphs to HTML. `settings` are named without their `html-`. */
export function compileHtml(paragraphs, settings = {}, options = {}) {
  const config = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`html-${name}`, value]));
  return compileSource([paragraphs].flat().join('\n\n'), { formats: ['html'], config, ...options });
}

export const pathsOf = (result) => result.files.map((file) => file.path);

/** What stands between two markers. */
export function between(text, start, end) {
  const from = text.indexOf(start) + start.length;
  if (from < start.length) throw new Error(`no ${start} in ${text}`);
  return text.slice(from, text.indexOf(end, from));
}

/** Each relative link, in pages or in `otherUrls`, that leads to no file or no anchor; and each repeated anchor. */
export function brokenLinks(files, otherUrls = []) {
  const pages = new Map(files.map((file) => [file.path, Buffer.from(file.contents).toString()]));
  const broken = [];
  const anchors = new Map();
  const links = otherUrls.map((url) => ['', url]);
  for (const [name, html] of pages) {
    if (!name.endsWith('.html')) continue;
    const ids = [...html.matchAll(/<(?:a name|\w+ id)="([^"]*)"/g)].map(([, id]) => id);
    anchors.set(name, new Set(ids));
    if (anchors.get(name).size < ids.length) broken.push(`${name} repeats an anchor`);
    for (const [, url] of html.matchAll(/<[^<>]* (?:href|src|data-search)="([^":#]*(?:#[^"]*)?)"/g))
      links.push([name, url]);
  }
  for (const [from, url] of links) {
    const [file, anchor] = url.split('#').map(decodeURIComponent);
    const target = file === '' ? from : path.posix.normalize(file);
    if (!pages.has(target) || (anchor !== undefined && !anchors.get(target).has(anchor)))
      broken.push(`${from}: ${url}`);
  }
  return broken;
}
