// Warns of whatever is drawn beyond the edges of its page, where no reader would see it.
import type { Position, Problem, Report } from '../../../diagnostics/problem.js';
import { plainText } from '../../../document/plain-text.js';
import { POINT, visitLeaves, type Fill, type Frame, type Glyphs, type Origin, type Picture } from './frame.js';

/** How far capitals reach above the baseline, for each point of a font's size. */
const CAPITAL_HEIGHT = 0.66 * POINT;

/** A justified line may pass its margin by a little, as its spaces are rounded. */
const SLACK = POINT / 2;

const HELP = {
  left: 'raise `paper-left-margin`, or lower the setting that moves it left',
  right: 'a line breaks only at a space or after a hyphen, and not at a space in `\\c`: shorten it, or divide it',
  top: 'raise `paper-top-margin`, or lower the setting that moves it up',
  bottom: 'lower `paper-chapter-top-space`, `paper-footer-distance` or whichever setting moves it down',
};

type Edge = keyof typeof HELP;

interface Overflow {
  readonly edge: Edge;
  readonly excess: number;
  /** Counts from 1. */
  readonly page: number;
}

/** @param positionOfRest Where to report what shows no node, such as a title or a page number. */
export function checkBounds(pages: readonly Frame[], positionOfRest: (edge: Edge) => Position, report: Report): void {
  /** The worst of each node, and for what has none, the worst at each edge. */
  const worst = new Map<Origin | Edge, Overflow>();
  pages.forEach((page, index) => {
    visitLeaves(page, (leaf, x, y, origin) => {
      if (leaf.kind === 'link' || leaf.kind === 'anchor' || leaf.width <= 0) return;
      const overflow = overflowOf(leaf, x, y, page);
      if (!overflow || overflow.excess < SLACK) return;
      const key = origin ?? overflow.edge;
      if (overflow.excess > (worst.get(key)?.excess ?? 0)) worst.set(key, { ...overflow, page: index + 1 });
    });
  });
  for (const [key, overflow] of worst) {
    report(typeof key === 'string' ? offPage('text', overflow, positionOfRest(key)) : problemOf(key, overflow));
  }
}

function overflowOf(
  leaf: Glyphs | Fill | Picture,
  x: number,
  y: number,
  page: Frame,
): Omit<Overflow, 'page'> | undefined {
  const top = leaf.kind === 'glyphs' ? y + leaf.size * CAPITAL_HEIGHT : y;
  const bottom = leaf.kind === 'glyphs' ? y : y - leaf.height;
  if (bottom < 0) return { edge: 'bottom', excess: -bottom };
  if (top > page.height) return { edge: 'top', excess: top - page.height };
  if (x + leaf.width > page.width) return { edge: 'right', excess: x + leaf.width - page.width };
  return x < 0 ? { edge: 'left', excess: -x } : undefined;
}

function problemOf(origin: Origin, overflow: Overflow): Problem {
  const { position } = origin;
  const isTooWide = overflow.edge === 'right';
  if ('text' in origin) {
    const problem = { ...offPage('this line of code', overflow, position), subject: origin.text.trim() };
    const help = 'shorten it, or lower `\\cfg{paper-code-font-size}`';
    return isTooWide ? { ...problem, code: 'code-line-too-wide', help } : problem;
  }
  const word = isTooWide ? longestWordOf(origin) : '';
  if (word === '') return offPage('depth' in origin ? 'this heading' : 'this', overflow, position);
  return { ...offPage(`the line with \`${word}\``, overflow, position), subject: word };
}

function offPage(what: string, { edge, excess, page }: Overflow, position: Position): Problem {
  const message = `${what} runs ${Math.ceil(excess / POINT)} points off the ${edge} edge of page ${page}`;
  return { severity: 'warning', code: 'off-page', message, position, help: HELP[edge] };
}

function longestWordOf(origin: Origin): string {
  const inlines =
    'children' in origin ? origin.children : 'title' in origin ? origin.title : 'term' in origin ? origin.term : [];
  return plainText(inlines)
    .split(' ')
    .reduce((longest, word) => (word.length > longest.length ? word : longest));
}
