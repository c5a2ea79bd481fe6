// Cuts a paragraph into lines.
import { POINT, type Glyphs } from './frame.js';
import { InkDivider } from './ink.js';
import { breakLines, fillLines, partOf } from './line-breaks.js';
import { Line } from './line.js';
import type { Paragraph, PendingLink } from './paragraph.js';
import { grownForPictures, hasWidePicture } from './picture-lines.js';

/**
 * `justify` fills every line but the last. `right` does the same, and moves the last to the right. `left` may narrow
 * the spaces; `ragged` never does, and breaks a word rather than pass the margin.
 */
export type Alignment = 'justify' | 'left' | 'right' | 'ragged';

/** The widths of a paragraph at its narrowest, and with no breaks but those that it asks for. */
export interface Extent {
  readonly least: number;
  readonly most: number;
}

/** A table may shrink a picture to this width. */
const NARROWEST_PICTURE = 72 * POINT;

const NO_LINKS: readonly PendingLink[] = [];

interface Setting {
  readonly left: number;
  /** Where the first line starts. */
  readonly firstLeft: number;
  readonly align: Alignment;
  /** The natural width of a gap. */
  readonly space: number;
  /** Whether a line shows the space at which it breaks, which a screen reader needs. */
  readonly keepsEndSpaces: boolean;
}

/** It takes the glyphs out of the stream again. */
export function extentOf(paragraph: Paragraph, space: number): Extent {
  paragraph.breakLongWords(Infinity);
  let least = 0;
  let most = 0;
  [...paragraph.forced, paragraph.count - 1].forEach((end, index) => {
    most = Math.max(most, paragraph.span(paragraph.forced[index - 1] ?? 0, end, space));
  });
  paragraph.fitPictures(NARROWEST_PICTURE);
  for (let place = 1; place < paragraph.count; place++)
    least = Math.max(least, paragraph.span(place - 1, place, space));
  paragraph.stream.length = paragraph.offsets[0];
  paragraph.stream.encoding = paragraph.encodings[0];
  return { least, most };
}

/**
 * @param right It may be infinite. As a field of `setting` it would then be boxed, and so would every length that comes
 * of it, which made V8 rebuild each frame of the book.
 */
export function cut(paragraph: Paragraph, right: number, setting: Setting): Line[] {
  const { left, firstLeft, space, keepsEndSpaces } = setting;
  let { align } = setting;
  if (right === Infinity && paragraph.forced.length > 0) paragraph.forced = [];
  if (paragraph.hasPictures) paragraph.fitPictures(right - Math.max(left, firstLeft));
  if (align === 'justify' && paragraph.hasPictures && hasWidePicture(paragraph.changes, right - left)) align = 'ragged';
  if (align === 'ragged' && paragraph.span(0, paragraph.count - 1, space) > right - firstLeft) {
    paragraph.breakLongWords(right - Math.max(left, firstLeft));
  }
  const { widths, gaps, spaces, offsets, size, forced, links } = paragraph;
  // Where a line may break after nearly any character, the fullest lines are the best.
  const isGreedy = align === 'ragged' || (paragraph.joints?.count ?? 0) > gaps[paragraph.count - 1];
  const choose = isGreedy ? fillLines : breakLines;
  const ends =
    forced.length === 0
      ? choose(paragraph, right - firstLeft, right - left, space)
      : forcedEnds(paragraph, choose, right - firstLeft, right - left, space);
  if (paragraph.joints && (align === 'justify' || align === 'right'))
    paragraph.spreadJoints(ends, right - firstLeft, right - left, space);
  const divider = paragraph.changes.length > 0 ? new InkDivider(paragraph.changes) : undefined;
  const lines = new Array<Line>(ends.length);
  let active: readonly PendingLink[] = NO_LINKS;
  let nextLink = 0;
  let nextPlace = 0;
  let nextForced = 0;
  for (let index = 0, start = 0; index < ends.length; start = ends[index++]) {
    const end = ends[index];
    const isForced = nextForced < forced.length && forced[nextForced] === end;
    if (isForced) nextForced++;
    const isLast = isForced || end === paragraph.count - 1;
    const gapsBefore = gaps[start] + spaces[start];
    const lineGaps = gaps[end] - gapsBefore;
    const lineLeft = start === 0 ? firstLeft : left;
    const glyphWidth = widths[end] - widths[start];
    const filling = lineGaps === 0 ? space : Math.max(0, Math.round((right - lineLeft - glyphWidth) / lineGaps));
    const gap = align === 'ragged' ? space : isLast || align === 'left' ? Math.min(space, filling) : filling;

    const glyphs: Glyphs = {
      kind: 'glyphs',
      x: lineLeft,
      y: size * POINT,
      width: glyphWidth + lineGaps * gap,
      start: offsets[start] + spaces[start],
      end: offsets[end] + (keepsEndSpaces ? spaces[end] : 0),
      encoding: paragraph.encodings[start],
      size,
      gap,
    };
    const origin = lineLeft - widths[start] - gapsBefore * gap;
    let line = new Line(lineLeft + glyphs.width, glyphs.y, divider?.divide(glyphs, origin) ?? [glyphs]);

    const firstLink = nextLink;
    while (nextLink < links.length && links[nextLink].from.word <= end) nextLink++;
    if (nextLink > firstLink) active = active.concat(links.slice(firstLink, nextLink));
    if (active.length > 0) active = addLinks(line, active, start, end, origin, glyphs);
    if (paragraph.hasPictures) line = grownForPictures(line);
    while (nextPlace < paragraph.places.length && paragraph.places[nextPlace].at.word <= end) {
      line.addPlace(paragraph.places[nextPlace++].place);
    }
    lines[index] = isLast && align === 'right' ? line.moveRight(right - line.width) : line;
  }
  return lines;
}

/** Adds the parts of `links` that lie on the line from `start` to `end`, and gives those that go on. */
function addLinks(
  line: Line,
  links: readonly PendingLink[],
  start: number,
  end: number,
  origin: number,
  { x, gap }: Glyphs,
): PendingLink[] {
  const areas = links.map(({ from, to, target, tag }) => {
    const left = from.word > start ? origin + from.width + from.gaps * gap : x;
    return line.link(left, to.word <= end ? origin + to.width + to.gaps * gap : line.width, target, tag);
  });
  line.items = line.items.concat(areas);
  return links.filter(({ to }) => to.word > end);
}

/** Each stretch between forced breaks is broken by itself. */
function forcedEnds(
  paragraph: Paragraph,
  choose: typeof breakLines,
  firstWidth: number,
  restWidth: number,
  space: number,
): number[] {
  return [...paragraph.forced, paragraph.count - 1].flatMap((last, index) => {
    const first = paragraph.forced[index - 1] ?? 0;
    return choose(partOf(paragraph, first, last), first === 0 ? firstWidth : restWidth, restWidth, space).map(
      (end) => first + end,
    );
  });
}
