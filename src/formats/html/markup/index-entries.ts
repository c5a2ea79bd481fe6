import type { IndexEntry, Section } from '../../../document/model.js';
import { urlOf } from '../plan/places.js';
import { Detail, type InlineWriter } from './inlines.js';

/** Writes entries of the index: a term, and a link to each of its marks. */
export class IndexEntryWriter {
  /** A manual has many marks in each section, so what their links say is worked out once. */
  private readonly linkTexts = new Map<Section | undefined, string>();
  private readonly afterTerm: string;
  private readonly betweenLinks: string;

  constructor(private readonly writer: InlineWriter) {
    const { encoding, settings } = writer.site;
    this.afterTerm = encoding.text(settings['index-main-separator']);
    this.betweenLinks = encoding.text(settings['index-multiple-separator']);
  }

  write({ term, marks }: Pick<IndexEntry, 'term' | 'marks'>): string {
    const { site, page } = this.writer;
    let html = this.writer.write(term, Detail.links) + this.afterTerm;
    let separator = '';
    for (let at = 0; at < marks.length; at++) {
      const mark = marks[at];
      const place = site.places.ofMark(mark);
      if (place) html += `${separator}<a href="${urlOf(place, page)}">${this.linkText(mark.section)}</a>`;
      separator = this.betweenLinks;
    }
    return html;
  }

  private linkText(section: Section | undefined): string {
    let text = this.linkTexts.get(section);
    if (text === undefined) {
      const { title, encoding, settings, mimicsHalibut } = this.writer.site;
      const name = section ? (section.number === undefined ? section.title : section.label) : title;
      const detail = mimicsHalibut ? Detail.links : Detail.styles;
      text = name ? this.writer.write(name, detail) : encoding.text(settings['preamble-text']);
      this.linkTexts.set(section, text);
    }
    return text;
  }
}
