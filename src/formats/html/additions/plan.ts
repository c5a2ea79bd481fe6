// Finds the images and places the footnotes before any page is written.
import type { DocumentNode, Document, Footnote, Image, Section } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { documentTree } from '../../../document/shapes.js';
import { hashOf } from '../../../runtime/hash.js';
import type { Page } from '../plan/pages.js';
import type { Place } from '../plan/places.js';
import type { Look, Site } from '../site.js';

export interface Plan {
  readonly images: readonly Image[];
  /** Those at the foot of each page. Numbers start again with each chapter, so on a shared page they precede the next. */
  readonly footnotes: ReadonlyMap<Page | Section, readonly Footnote[]>;
  /** By the footnote's `id`. */
  readonly footnotePlaces: readonly { readonly mark: Place; readonly text: Place }[];
}

/** Several fragments may share a page, where a number alone would lead to the first one's note. */
const digestOf = ({ children }: Footnote): string => hashOf(plainText(children)).slice(0, 6);

export function planAdditions({ document, title = [], pages, places }: Site, look: Look): Plan {
  const images: Image[] = [];
  const footnotes = new Map<Page | Section, Footnote[]>();
  const footnotePlaces: Plan['footnotePlaces'][number][] = [];

  for (const page of pages) {
    const waiting: Footnote[] = [];
    let count = 0;
    function enter(node: Exclude<DocumentNode, Document>): boolean {
      if (node.kind === 'image') images.push(node);
      if (node.kind === 'footnote') {
        waiting.push(node);
        count++;
        const name = look === 'fragment' ? `${count}-${digestOf(node)}` : count;
        footnotePlaces[node.id] = { mark: places.add(page, `fnref${name}`), text: places.add(page, `fn${name}`) };
      }
      return node.kind !== 'image';
    }
    if (page.depth === 0) documentTree.visit([...title, ...document.preamble], enter, true);
    for (const section of page.sections) {
      if (section.depth === 1 && waiting.length > 0) footnotes.set(section, waiting.splice(0));
      documentTree.visit([...section.title, ...section.blocks], enter, true);
    }
    if (waiting.length > 0) footnotes.set(page, waiting);
  }
  return { images, footnotes, footnotePlaces };
}
