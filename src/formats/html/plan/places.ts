// Gives an anchor to everything that a link can lead to.
import type { Document, IndexMark, Section, ReferenceTarget } from '../../../document/model.js';
import type { Manner } from '../manner.js';
import type { PageSettings } from '../settings.js';
import { ANCHOR_NAMES, HTML5_ANCHOR_NAMES, Names } from './names.js';
import type { Page, Split } from './pages.js';
import { compileTemplate } from './template.js';

export interface Place {
  readonly page: Page;
  readonly anchor: string;
  /** `#anchor`, escaped. */
  readonly hash: string;
  /** A section has an anchor for each template. */
  readonly otherAnchors: readonly string[];
}

const NO_ANCHORS: readonly string[] = [];

export class Places {
  readonly index: Place | undefined;
  private readonly targets = new Map<ReferenceTarget, Place>();
  /** By the mark's `id`. */
  private readonly marks: Place[] = [];
  /** By the page's `order`. */
  private readonly names: readonly Names[];

  constructor(
    document: Document,
    settings: PageSettings,
    private readonly split: Split,
    private readonly manner: Manner,
  ) {
    this.names = split.pages.map(() => new Names(manner.dialect.isHtml5 ? HTML5_ANCHOR_NAMES : ANCHOR_NAMES));
    // Where names clash, the first to be claimed stays as it is.
    this.placeSections(settings);
    const { indexPage } = split;
    this.index = indexPage && this.add(indexPage, settings['index-text']);
    if (manner.mimicsHalibut) this.placeParagraphsByNumber(document);
    this.placeOthersByKeyword(document);
    this.placeMarks(document);
  }

  of(target: ReferenceTarget): Place {
    const place = this.targets.get(target);
    if (!place) throw new Error(`a reference leads to a ${target.kind} that is not in the document`);
    return place;
  }

  /** Only an item with a keyword has a place. */
  find(target: ReferenceTarget): Place | undefined {
    return this.targets.get(target);
  }

  /** Only a mark that the index lists has a place. */
  ofMark(mark: IndexMark): Place | undefined {
    return this.marks[mark.id];
  }

  /** A new place, whose anchor is as near to `name` as is valid and free. */
  add(page: Page, name: string): Place {
    return this.place(page, this.names[page.order].claim(name));
  }

  pageOf(section: Section | undefined): Page {
    return section ? this.of(section).page : this.split.pages[0];
  }

  private placeSections(settings: PageSettings): void {
    const given = settings['template-fragment']?.map(({ text, bytes }) => (this.manner.dialect.isHtml5 ? text : bytes));
    const [first, ...others] = (given ?? [this.manner.mimicsHalibut ? '%b' : '%k']).map(compileTemplate);
    for (const page of this.split.pages) {
      const names = this.names[page.order];
      for (const section of page.sections) {
        const anchor = names.claim(first(section));
        const otherAnchors = others.map((other) => names.claim(other(section)));
        this.targets.set(section, this.place(page, anchor, otherAnchors));
      }
    }
  }

  private placeOthersByKeyword({ targets }: Document): void {
    for (const [keyword, target] of targets) {
      if (target.kind !== 'section' && !this.targets.has(target))
        this.targets.set(target, this.add(this.pageOf(target.section), keyword));
    }
  }

  /** Halibut counts them in the order of their keywords, and counts the bibliography entries that it leaves out. */
  private placeParagraphsByNumber({ targets }: Document): void {
    const { uncited } = this.manner.quirks;
    const paragraphs: { keyword: string; section: Section | undefined; target?: ReferenceTarget }[] = [...uncited];
    for (const [keyword, target] of targets) {
      if (target.kind !== 'section' && target.kind !== 'figure')
        paragraphs.push({ keyword, section: target.section, target });
    }
    const nextPlace = this.counter('p');
    for (const { section, target } of paragraphs.sort((a, b) => (a.keyword < b.keyword ? -1 : 1))) {
      const place = nextPlace(section);
      if (target) this.targets.set(target, place);
    }
  }

  private placeMarks({ index }: Document): void {
    const count = index.reduce((most, { marks }) => Math.max(most, (marks.at(-1)?.id ?? 0) + 1), 0);
    const inSourceOrder = new Array<IndexMark | undefined>(count);
    for (const { marks } of index) for (const mark of marks) inSourceOrder[mark.id] = mark;
    const nextPlace = this.counter('i');
    for (const mark of inSourceOrder) if (mark) this.marks[mark.id] = nextPlace(mark.section);
  }

  /** Makes places whose anchors are `prefix` and a number, from 0 on each page. */
  private counter(prefix: string): (section: Section | undefined) => Place {
    const counts = new Uint32Array(this.names.length);
    return (section) => {
      const page = this.pageOf(section);
      return this.place(page, this.names[page.order].claimValid(prefix + counts[page.order]++));
    };
  }

  private place(page: Page, anchor: string, otherAnchors = NO_ANCHORS): Place {
    return { page, anchor, hash: `#${this.manner.dialect.isHtml5 ? encodeURI(anchor) : anchor}`, otherAnchors };
  }
}

/** The URL of `place`, for a link on the page `from`, or for one from outside. */
export function urlOf(place: Place, from?: Page): string {
  return place.page === from ? place.hash : place.page.url + place.hash;
}
