// Fills pages one at a time. Halibut's way, which weighs a whole chapter at once, cannot tell what one page hands on to
// the next: the rest of a footnote, or a table's header.
import { heightOf, type Flow, type Slice } from '../flow.js';
import { PENALTY_UNIT } from '../page-breaks.js';
import type { Pages } from '../pages.js';
import type { Tools } from '../tools.js';
import { Footnotes } from './footnotes.js';

/** The spaces on these pages do not stretch, so a short page does less harm, and a bad break weighs more. */
const STRICTNESS = 4;
/** In the units of other penalties. */
const RUN_ON_PENALTY = 60;
/** The share of a page that the rest of a footnote may claim before the text. */
const CARRIED_SHARE = 0.5;

/** Spaces shrink by up to this share, if that saves a last page of no more than so many lines. */
const MOST_SHRINK = 0.15;
const STUB = 5;

/** How far the text and the footnotes have come, in slices. */
interface Progress {
  readonly text: number;
  readonly notes: number;
}

export function fillPages({ slices, width }: Flow, pages: Pages, tools: Tools): void {
  const { top, bottom } = tools.geometry;
  const notes = new Footnotes(slices, tools);
  for (let from: Progress = { text: 0, notes: 0 }; from.text < slices.length || from.notes < notes.lines.length;) {
    const header = headerAbove(slices.at(from.text), top - bottom);
    let to = endOfPage(slices, notes, from, top - bottom, heightOf(header));
    const leavesStub = from.text < to.text && to.text < slices.length && slices.length - to.text <= STUB;
    if (leavesStub && to.notes === notes.lines.length) {
      const room = top - bottom - heightOf(header) - notes.height(from.notes, to.notes);
      if (squeeze(slices.slice(from.text), room, from.text === 0)) to = { ...to, text: slices.length };
    }
    pages.addBlank();
    if (to.text > from.text)
      pages.addStack([...header, ...slices.slice(from.text, to.text)], top, width, from.text === 0);
    if (to.notes > from.notes) {
      const lines = notes.lines.slice(from.notes, to.notes);
      lines[0].spaceBefore = 0;
      pages.addStack([...notes.separator(), ...lines], bottom + notes.height(from.notes, to.notes), width, false);
    }
    from = to;
  }
}

/** A table's header is not repeated where it would push a row, such as one with a tall picture, past the margin. */
function headerAbove(slice: Slice | undefined, room: number): Slice[] {
  if (!slice?.repeatHeader) return [];
  const header = slice.repeatHeader();
  return heightOf(header) + slice.height <= room ? header : [];
}

/** Narrows the spaces between slices until they fit, if that takes little enough. */
function squeeze(slices: readonly Slice[], room: number, keepsTopSpace: boolean): boolean {
  const [first, last] = [slices[0], slices[slices.length - 1]];
  const excess = heightOf(slices) - (keepsTopSpace ? 0 : first.spaceBefore) - last.spaceAfter - room;
  // Only the half above each slice shrinks, since the half below a heading may hold its rule.
  const loose = slices.slice(1).filter(({ spaceBefore }) => spaceBefore > 0);
  const share = excess / loose.reduce((sum, { spaceBefore }) => sum + spaceBefore, 0);
  if (!(share <= 2 * MOST_SHRINK)) return false;
  for (const slice of loose) slice.spaceBefore -= Math.ceil(slice.spaceBefore * Math.max(share, 0));
  return true;
}

function endOfPage(slices: readonly Slice[], notes: Footnotes, from: Progress, height: number, used: number): Progress {
  let needed = notes.fit(from.notes, notes.called[from.text], height * CARRIED_SHARE);
  let best: Progress | undefined;
  let leastCost = Infinity;
  for (let end = from.text + 1; end <= slices.length; end++) {
    const last = slices[end - 1];
    if (end > from.text + 1) used += slices[end - 2].spaceAfter + last.spaceBefore;
    else if (from.text === 0) used += last.spaceBefore;
    used += last.height;
    const called = notes.called[end];
    if (called > notes.called[end - 1]) needed = notes.neededBy(end - 1, height - last.height);
    if (used + notes.height(from.notes, needed) > height) break;
    const to = { text: end, notes: notes.fit(from.notes, called, height - used) };
    if (end === slices.length) return to;

    const unused = height - used - notes.height(from.notes, to.notes);
    const penalty = Math.max(last.penaltyAfter, 0) * STRICTNESS + scaledPenalty(slices[end].penaltyBefore);
    const cost = unused * unused + (penalty + (to.notes < called ? RUN_ON_PENALTY : 0)) * PENALTY_UNIT;
    // Any page that keeps things together is better than any that does not.
    const total = cost + (last.keepsWithNext ? 2 * height * height + RUN_ON_PENALTY * PENALTY_UNIT : 0);
    if (total <= leastCost) [best, leastCost] = [to, total];
  }
  return best ?? crampedPage(slices, notes, from, height);
}

/** A reward, as for a break before a heading, stays as it is. */
const scaledPenalty = (penalty: number): number => (penalty > 0 ? penalty * STRICTNESS : penalty);

/** Where no text fits with the footnotes that it needs, earlier footnotes have the page, or else one slice does. */
function crampedPage(slices: readonly Slice[], notes: Footnotes, from: Progress, height: number): Progress {
  const waiting = notes.called[from.text];
  if (from.notes < waiting) return { ...from, notes: Math.max(from.notes + 1, notes.fit(from.notes, waiting, height)) };
  const slice = slices[from.text];
  const room = height - heightOf([...headerAbove(slice, height), slice]);
  return { text: from.text + 1, notes: notes.fit(from.notes, notes.called[from.text + 1], room) };
}
