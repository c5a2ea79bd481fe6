// Running heads with the chapter and the section, and footers with the title and the page's number.
import type { Section } from '../../../../document/model.js';
import { HAIRLINE } from '../added/hairlines.js';
import { ARTIFACT, decorativeCopy, Frame, POINT } from '../frame.js';
import { rule } from '../line.js';
import { bold, type TextStyle } from '../styles.js';
import type { Bound, Tools } from '../tools.js';
import { BORDER, HEADING, MUTED } from './palette.js';

/** Shares of the top margin. */
const HEAD_BASELINE = 0.58;
const BAND_HEIGHT = 0.2;
/** In ems. */
const LINE_PITCH = 1.25;

export function furnish({ document, pages, labelOf, parts }: Bound, tools: Tools): void {
  const { typesetter, styles, geometry, look } = tools;
  const { left, width } = geometry;
  const style: TextStyle = { ...styles.pageNumber, colour: MUTED };
  const em = style.size * POINT;
  const topMargin = geometry.length('paper-top-margin');
  const headY = Math.round(topMargin * HEAD_BASELINE) - em;
  const footY = geometry.length('paper-page-height') - geometry.bottom + geometry.length('paper-footer-distance') - em;

  /** One line, cut short if need be. */
  const setShort = (room: number, add: () => void): Frame => {
    typesetter.begin(style);
    add();
    const [line, next] = typesetter.lines(0, room - em);
    const frame = decorativeCopy(line);
    if (next) {
      const dots = typesetter.begin(style).word('...').line(line.width);
      frame.items.push(...dots.items);
      frame.width = dots.width;
    }
    return frame;
  };
  const setHeading = ({ depth, label, number, title, position }: Section, room: number): Frame =>
    setShort(room, () => {
      if (depth > 1) typesetter.word(`${number}  `, position);
      else if (label.length > 0) typesetter.inlines(label).word(': ');
      typesetter.inlines(title);
    });

  const title = setShort(width - 4 * em, () => typesetter.inlines(document.titles.at(0) ?? []));
  const sections = document.sections.filter(({ depth }) => depth <= 2);
  let next = 0;
  let chapterHead: Frame | undefined;
  let sectionHead: Frame | undefined;
  pages.forEach((page, index) => {
    const put = (frame: Frame, x: number, y: number): void => {
      page.items.push(Object.assign(new Frame(frame.width, frame.height, frame.items, undefined, ARTIFACT), { x, y }));
    };
    const part = parts.find(({ place }) => place.page === index + 1);
    let isOpening = part !== undefined;
    if (part) [chapterHead, sectionHead] = [setShort(width, () => typesetter.word(part.word)), undefined];
    // The head names the first section to start on the page, or else the one that runs through it.
    let firstHead: Frame | undefined;
    for (; next < sections.length && typesetter.placeOf(sections[next]).page === index + 1; next++) {
      if (sections[next].depth === 1) {
        const hasSections = sections[next].subsections.length > 0;
        [chapterHead, sectionHead, isOpening] = [
          setHeading(sections[next], hasSections ? width >> 1 : width),
          undefined,
          true,
        ];
      } else {
        sectionHead = setHeading(sections[next], width - (chapterHead?.width ?? 0) - 2 * em);
        firstHead ??= sectionHead;
      }
    }

    if (index === 0 && document.titles.length > 0 && document.chapters.length > 0) {
      page.items.unshift(rule(0, page.width, Math.max(0, Math.round(topMargin * BAND_HEIGHT)), look.accent));
      typesetter.begin(style);
      for (const id of document.versionIds) typesetter.inlines(id).space();
      const lines = typesetter.lines(0, width);
      // They end on the footer's line, unless they would then reach up into the text.
      const pitch = em * LINE_PITCH;
      const top = Math.max(footY - (lines.length - 1) * pitch, Math.min(footY, page.height - geometry.bottom + em));
      return lines.forEach((line, row) => put(decorativeCopy(line), left, top + row * pitch));
    }
    if (chapterHead && !isOpening && headY >= em / 2) {
      const head = firstHead ?? sectionHead;
      put(chapterHead, left, headY);
      if (head) put(head, left + width - head.width, headY);
      page.items.push({ ...rule(headY + em * 1.75, width, HAIRLINE, BORDER), x: left });
    }
    const number = typesetter
      .begin({ ...bold(style), colour: HEADING })
      .word(labelOf(index + 1))
      .line();
    put(title, left, footY);
    put(number, left + width - number.width, footY);
  });
}
