// Inline, since a strict Content-Security-Policy forbids images in `data:` URLs.
const icon = (path: string): string =>
  `<svg viewBox="0 0 24 24" width="20" height="20" aria-hidden="true"><path d="${path}"/></svg>`;

export const MENU_ICON = icon('M4 6h16M4 12h16M4 18h16');
export const SEARCH_ICON = icon('M20 20l-4.5-4.5M17.5 10.8a6.7 6.7 0 1 1-13.5 0 6.7 6.7 0 0 1 13.5 0');
export const MOON_ICON = icon('M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z');
