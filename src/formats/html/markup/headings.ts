import type { Section } from '../../../document/model.js';
import { atLevel } from '../../../document/settings/read.js';
import type { Place } from '../plan/places.js';
import type { PageSettings } from '../settings.js';
import { Detail, type InlineWriter } from './inlines.js';

const DEEPEST_HEADING = 6;

export function showsNumber(settings: PageSettings, { depth }: Section): boolean {
  return depth === 1 ? settings['chapter-shownumber'] : atLevel(settings['section-shownumber'], depth - 2);
}

/** What precedes the title in a heading, such as "Chapter 1: ". */
export function writeNumber(writer: InlineWriter, section: Section): string {
  const { settings, encoding } = writer.site;
  const { depth, number, label } = section;
  if (number === undefined || !showsNumber(settings, section)) return '';
  const isChapter = depth === 1;
  const level = depth - 2;
  const isNumeric = isChapter ? settings['chapter-numeric'] : atLevel(settings['section-numeric'], level);
  const suffix = isChapter ? settings['chapter-suffix'] : atLevel(settings['section-suffix'], level);
  return (isNumeric ? encoding.text(number) : writer.write(label, Detail.styles)) + encoding.text(suffix);
}

/** The heading of something at `depth`. Whatever a page is for has its `<h1>`. */
export function writeHeading({ site, page }: InlineWriter, depth: number, place: Place, content: string): string {
  const tag = `h${Math.min(depth - page.depth + 1, DEEPEST_HEADING)}`;
  let html = site.dialect.isHtml5 ? `<${tag} id="${place.anchor}">` : `<${tag}>${site.dialect.anchor(place.anchor)}`;
  for (const anchor of place.otherAnchors) html += site.dialect.anchor(anchor);
  return `${html}${content}</${tag}>`;
}

export function writeSectionHeading(writer: InlineWriter, section: Section): string {
  const content = writeNumber(writer, section) + writer.write(section.title);
  return writeHeading(writer, section.depth, writer.site.places.of(section), content);
}
