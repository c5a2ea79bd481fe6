// Links, the outline and named destinations.
import type { Place } from '../layout/frame.js';
import type { OutlineItem } from '../layout/model.js';
import type { PageLink } from '../pen.js';
import { addressString, byteString, points, textBytes, textString } from '../syntax.js';
import type { PdfFile, Reference } from './file.js';

export class Navigation {
  constructor(
    private readonly file: PdfFile,
    private readonly pages: readonly Reference[],
  ) {}

  /**
   * Gives a page's entry for its links, if it has any.
   *
   * @param tagged For each link, the object that the structure knows it as, and its further entries.
   */
  addLinks(
    links: readonly PageLink[],
    tagged?: readonly { readonly reference: Reference; readonly entries: string }[],
  ): string {
    let annotations = '';
    links.forEach(({ target, rectangle }, index) => {
      const tie = tagged?.[index];
      const action = typeof target === 'string' ? `/A<</S/URI/URI${addressString(target)}>>` : this.goTo(target);
      annotations += `${this.file.add(`<</Type/Annot/Subtype/Link/Border[0 0 0]/Rect[${rectangle}]${action}${tie?.entries ?? ''}>>`, tie?.reference)} `;
    });
    return annotations && `/Annots[${annotations}]`;
  }

  /** Gives the catalogue's entries for the outline, if there is one. */
  addOutline(items: readonly OutlineItem[]): string {
    if (items.length === 0) return '';
    const root = this.file.reserve();
    this.file.add(`<</Type/Outlines${this.addItems(items, root, true)}>>`, root);
    return `/Outlines ${root}/PageMode/UseOutlines`;
  }

  /** Gives the catalogue's entry for the destinations, if there are any. */
  addDestinations(places: ReadonlyMap<string, Place>): string {
    if (places.size === 0) return '';
    const sorted = [...places].map(([keyword, place]) => ({ name: textBytes(keyword), place }));
    sorted.sort((a, b) => (a.name < b.name ? -1 : 1));
    const pairs = sorted.map(({ name, place }) => byteString(name) + this.destination(place));
    return `/Names<</Dests ${this.file.add(`<</Names[${pairs.join('\n')}]>>`)}>>`;
  }

  /** Gives the catalogue's entry for the numbers that are printed on the pages. */
  pageLabels(frontPages: number): string {
    return `/PageLabels<</Nums[${frontPages > 0 ? '0<</S/r>>' : ''}${frontPages}<</S/D>>]>>`;
  }

  /** Gives the parent's entries for its children. */
  private addItems(items: readonly OutlineItem[], parent: Reference, isOpen: boolean): string {
    if (items.length === 0) return '';
    const references = items.map(() => this.file.reserve());
    items.forEach((item, index) => {
      const previous = index > 0 ? `/Prev ${references[index - 1]}` : '';
      const next = index + 1 < items.length ? `/Next ${references[index + 1]}` : '';
      const children = this.addItems(item.children, references[index], item.isOpen);
      const own = `/Title${textString(item.title)}${this.goTo(item.place)}`;
      this.file.add(`<<${own}/Parent ${parent}${previous}${next}${children}>>`, references[index]);
    });
    const count = isOpen ? visibleCount(items) : -visibleCount(items);
    return `/First ${references[0]}/Last ${references[items.length - 1]}/Count ${count}`;
  }

  private goTo(place: Place): string {
    return `/Dest${this.destination(place)}`;
  }

  private destination({ page, top }: Place): string {
    return `[${this.pages[page - 1]}/XYZ null ${points(top)} null]`;
  }
}

function visibleCount(items: readonly OutlineItem[]): number {
  return items.reduce((count, { isOpen, children }) => count + 1 + (isOpen ? visibleCount(children) : 0), 0);
}
