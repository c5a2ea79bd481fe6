// Runs in a served page. It polls a file, which needs nothing of the server, and so survives a proxy or a restart.
import type { Status } from '../status.js';

const POLL_MILLISECONDS = 400;
const SCROLL_KEY = 'halibut-js-scroll';

const script = document.currentScript as HTMLScriptElement;
const statusUrl = new URL(script.dataset.status ?? '', script.src);
const overlay = document.createElement('pre');
overlay.setAttribute('role', 'alert');
overlay.style.cssText =
  'position:fixed;inset:0;z-index:2147483647;margin:0;padding:2em;overflow:auto;background:#222;color:#fbb';

function restoreScroll(): void {
  const key = SCROLL_KEY + location.pathname;
  const saved = sessionStorage.getItem(key);
  sessionStorage.removeItem(key);
  if (saved) scrollTo({ ...JSON.parse(saved), behavior: 'instant' });
}

function open(url: URL, keepsScroll: boolean): void {
  try {
    if (keepsScroll) sessionStorage.setItem(SCROLL_KEY + url.pathname, JSON.stringify({ left: scrollX, top: scrollY }));
  } catch {
    // A sandboxed frame has no storage.
  }
  if (url.pathname === location.pathname) location.reload();
  else location.replace(url.href + location.search + (keepsScroll ? location.hash : ''));
}

/** Gives false once the page is on its way out. */
function follow(status: Status): boolean {
  if ('errors' in status) {
    if (overlay.textContent !== status.errors) overlay.textContent = status.errors;
    if (!overlay.isConnected) document.body.append(overlay);
    return true;
  }
  overlay.remove();
  if (status.version === script.dataset.version || status.pages.length === 0) return true;
  const own = status.pages.find(([name]) => name === script.dataset.page);
  open(new URL((own ?? status.pages[0])[1], statusUrl), own !== undefined);
  return false;
}

async function poll(): Promise<void> {
  try {
    if (!document.hidden && !follow(await (await fetch(statusUrl, { cache: 'no-store' })).json())) return;
  } catch {
    // The server is away, or has yet to meet the document.
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

addEventListener('load', () => {
  void poll();
  restoreScroll();
});
