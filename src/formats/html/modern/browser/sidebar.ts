import type { ContentsEntry } from '../data.js';
import { element, numberLabel } from './dom.js';

/** How to make the list of each folded item that has never been opened. */
const unmadeLists = new WeakMap<Element, () => Element>();

const toggleOf = (item: Element): Element | null => item.querySelector(':scope > button');

export function isOpen(item: Element): boolean {
  return toggleOf(item)?.getAttribute('aria-expanded') !== 'false';
}

export function setOpen(item: Element, open: boolean): void {
  const makeList = open && unmadeLists.get(item);
  if (makeList) {
    unmadeLists.delete(item);
    item.append(makeList());
  }
  toggleOf(item)?.setAttribute('aria-expanded', String(open));
}

function addToggle(item: Element, open: boolean): void {
  const link = item.firstElementChild;
  const toggle = element('button', { type: 'button', 'aria-label': link?.textContent ?? '' });
  toggle.addEventListener('click', () => setOpen(item, !isOpen(item)));
  link?.after(toggle);
  setOpen(item, open);
}

/** Replaces the page's own short list with the whole tree. */
export function showContents(entries: readonly ContentsEntry[]): void {
  const shortList = document.querySelector('.hb-sidebar > ul');
  const current = shortList?.querySelector('[aria-current]');
  if (!shortList || !current) return;
  const currentUrl = current.getAttribute('href');
  const urlsOnTheWay = new Set([...shortList.querySelectorAll('a:has(+ ul)')].map((link) => link.getAttribute('href')));
  // The page lists its own sections in more detail than the tree does.
  const ownItem = current.parentElement?.querySelector('[href^="#"]') && current.parentElement;

  function makeItem([url, number, title, children]: ContentsEntry): Element {
    if (url === currentUrl && ownItem) return ownItem;
    const link = element('a', { href: url }, ...numberLabel(number), title);
    if (url === currentUrl) link.setAttribute('aria-current', 'page');
    const item = element('li', {}, link);
    if (children) {
      unmadeLists.set(item, () => makeList(children));
      addToggle(item, urlsOnTheWay.has(url));
    }
    return item;
  }

  function makeList(items: readonly ContentsEntry[]): Element {
    const list = element('ul');
    for (const entry of items) list.append(makeItem(entry));
    return list;
  }

  shortList.replaceWith(makeList(entries));
}

/** Scrolls the sidebar, and not the page, to the marked link if that is out of sight. */
export function revealCurrent(sidebar: HTMLElement): void {
  const link = sidebar.querySelector('[aria-current=location]') ?? sidebar.querySelector('[aria-current]');
  if (!link) return;
  const { top, height } = sidebar.getBoundingClientRect();
  const offset = link.getBoundingClientRect().top - top;
  if (offset < 0 || offset > height * 0.75) sidebar.scrollTop += offset - height / 3;
}

export function setUpSidebar(sidebar: HTMLElement): void {
  for (const link of sidebar.querySelectorAll('a:has(+ ul)')) {
    if (link.parentElement) addToggle(link.parentElement, link.hasAttribute('aria-current'));
  }
  revealCurrent(sidebar);
  // On a narrow screen the sidebar is a popover.
  sidebar.addEventListener('toggle', () => revealCurrent(sidebar));
  sidebar.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')) sidebar.hidePopover();
  });
}
