import { encodePath } from '../formats/url.js';
import type { Summary } from './analysis.js';
import type { Manifest, TocEntry } from './api.js';
import type { Output } from './render.js';

/** @param outputs In the order that the formats were asked for. */
export function manifestOf(
  summary: Summary,
  outputs: ReadonlyMap<string, Output>,
  entries: Manifest['entries'],
): Manifest {
  const names = [...outputs.keys()];
  const anchorFormat = outputs.has('html')
    ? 'html'
    : (names.find((name) => outputs.get(name)?.data.anchors) ?? names[0] ?? 'html');
  const data = outputs.get(anchorFormat)?.data;
  const entryUrl = encodePath(entries[anchorFormat] ?? '');
  const places = new Map(data?.anchors);
  const urlOf = (keyword: string | null): string => (keyword === null ? undefined : places.get(keyword)) ?? entryUrl;

  const toc: TocEntry[] = [];
  const open: { readonly depth: number; readonly children: TocEntry[] }[] = [{ depth: 0, children: toc }];
  summary.headings.forEach(([depth, keyword, number, title], index) => {
    while (open[open.length - 1].depth >= depth) open.pop();
    const children: TocEntry[] = [];
    open[open.length - 1].children.push({
      keyword,
      number,
      title,
      url: data?.sectionUrls?.[index] ?? urlOf(keyword),
      children,
    });
    open.push({ depth, children });
  });
  // Filled with no prototype, `__proto__` is an ordinary key, and V8 makes no hidden class for each keyword.
  const anchors = Object.create(null) as Record<string, string>;
  for (const keyword of summary.keywords) anchors[keyword] = urlOf(keyword);
  Object.setPrototypeOf(anchors, Object.prototype);
  return { title: summary.title, entries, toc, anchors, anchorFormat };
}
