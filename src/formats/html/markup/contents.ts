// The lists of contents that stand in a page's text.
import type { Section } from '../../../document/model.js';
import { parentInOutline } from '../plan/pages.js';
import { urlOf, type Place } from '../plan/places.js';
import { writeNumber } from './headings.js';
import { Detail, type InlineWriter } from './inlines.js';

/** How many levels below a page its contents reach, unless a setting says. */
const USUAL_REACH = 2;

/** Builds nested lists from rows that each have a level, counted from 1. */
export class ContentsList {
  private html = '';
  private level = 0;
  private count = 0;
  private readonly reach: number;

  constructor(private readonly writer: InlineWriter) {
    const { depth } = writer.page;
    this.reach = (writer.site.settings['contents-depth'].get(depth) ?? depth + USUAL_REACH) - depth;
  }

  /** What a page with no pages below it holds, if the settings ask for that. */
  static ofLeaf(writer: InlineWriter): string {
    const { site, page } = writer;
    if (!page.isLeaf || !site.settings['leaf-contains-contents']) return '';
    const list = new ContentsList(writer);
    const ownLevel = page.depth === 0 ? 0 : 1;
    for (const section of page.sections) {
      const level = list.levelBelowPage(section);
      if (level <= list.reach)
        list.addSection(section, ownLevel + (site.mimicsHalibut ? section.depth - page.depth : level));
    }
    if (page === site.indexPage && (page.depth > 0 || list.reach >= 1)) list.addIndex();
    // The title has no row, but counts as one.
    const count = list.count + (page.depth === 0 ? 1 : 0);
    return count >= site.settings['leaf-smallest-contents'] ? list.take() : '';
  }

  /** Lists a section of another page, if it lies below this page and within reach. */
  addIfInReach(section: Section): void {
    const level = this.levelBelowPage(section);
    if (level <= this.reach) this.addSection(section, level);
  }

  /** Lists the index if this is the front page and that has its own. */
  addIndexIfInReach(): void {
    const { site, page } = this.writer;
    if (page.depth === 0 && page !== site.indexPage && this.reach >= 1) this.addIndex();
  }

  /** Gives the list so far, and starts another. */
  take(): string {
    const html = this.level === 0 ? '' : `${this.html}${this.ends(1)}</ul>\n`;
    this.html = '';
    this.level = 0;
    return html;
  }

  private levelBelowPage(section: Section): number {
    const { site, page } = this.writer;
    let level = 0;
    for (let step: Section | undefined = section; step !== page.section; level++) {
      if (!step || level > this.reach) return Infinity;
      step = parentInOutline(step, site);
    }
    return level;
  }

  private addSection(section: Section, level: number): void {
    const { writer } = this;
    this.add(
      writer.site.places.of(section),
      level,
      writeNumber(writer, section) + writer.write(section.title, Detail.styles),
    );
  }

  private addIndex(): void {
    const { places, encoding, settings } = this.writer.site;
    if (places.index) this.add(places.index, 1, encoding.text(settings['index-text']));
  }

  private add(place: Place, level: number, text: string): void {
    this.html += level > this.level ? '\n<ul>\n'.repeat(level - this.level) : this.ends(level);
    this.html += `<li><a href="${urlOf(place, this.writer.page)}">${text}</a>`;
    this.level = level;
    this.count++;
  }

  /** Ends the last item, and those around it as far out as `level`. */
  private ends(level: number): string {
    return `</li>\n${'</ul></li>\n'.repeat(this.level - level)}`;
  }
}

/** The sections that a page either holds or may list, in reading order. */
export function sectionsUnder({ site, page }: InlineWriter): readonly Section[] {
  if (page.depth === 0) return site.document.sections;
  if (page.isLeaf || !page.section) return page.sections;
  const sections: Section[] = [];
  const visit = (section: Section): void => {
    sections.push(section);
    section.subsections.forEach(visit);
  };
  visit(page.section);
  return sections;
}
