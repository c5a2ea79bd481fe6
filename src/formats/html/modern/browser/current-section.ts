// Marks, in the sidebar, the section that is being read.
import { isOpen, revealCurrent, setOpen } from './sidebar.js';

/** A section is being read once its heading is this near the top of the window, in pixels. */
const READING_LINE = 140;

interface Stop {
  readonly link: HTMLAnchorElement;
  readonly heading: HTMLElement;
}

export function followScrolling(sidebar: HTMLElement): void {
  const stops = [...sidebar.querySelectorAll<HTMLAnchorElement>('a[href^="#"]')].flatMap((link) => {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading ? { link, heading } : [];
  });
  let current: Stop | undefined;
  /** What was unfolded only to show `current`. */
  let unfolded: Element[] = [];

  function update(): void {
    const next = stopBeingRead(stops);
    if (next === current) return;
    current?.link.removeAttribute('aria-current');
    for (const item of unfolded) setOpen(item, false);
    current = next;
    unfolded = itemsAround(next?.link).filter((item) => !isOpen(item));
    for (const item of unfolded) setOpen(item, true);
    next?.link.setAttribute('aria-current', 'location');
    revealCurrent(sidebar);
  }

  update();
  addEventListener('scroll', update, { passive: true });
  addEventListener('hashchange', update);
}

function stopBeingRead(stops: readonly Stop[]): Stop | undefined {
  const topOf = ({ heading }: Stop): number => heading.getBoundingClientRect().top;
  // The last headings of a page cannot reach the line, and the one that a link led to may share it with the next.
  const linked = stops.find(({ link }) => link.hash === location.hash);
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  if (linked && topOf(linked) >= 0 && topOf(linked) < (isAtEnd ? innerHeight : READING_LINE)) return linked;
  if (isAtEnd && scrollY > 0) return stops.at(-1);

  let [low, high] = [0, stops.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (topOf(stops[middle]) < READING_LINE) low = middle + 1;
    else high = middle;
  }
  return stops[low - 1];
}

function itemsAround(link: Element | undefined): Element[] {
  const items = [];
  for (let item = link?.closest('li'); item; item = item.parentElement?.closest('li')) items.push(item);
  return items;
}
