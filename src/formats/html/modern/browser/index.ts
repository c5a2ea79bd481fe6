// Runs in the `<head>`, so that the reader's choice of colours applies before anything is painted.
import { restoreColourScheme, setUpDarkButton } from './colour-scheme.js';
import { addCopyButtons } from './copy-buttons.js';
import { followScrolling } from './current-section.js';
import { setUpSearch } from './search-dialog.js';
import { setUpSidebar, showContents } from './sidebar.js';

const searchUrl = document.currentScript?.dataset.search ?? '';

document.documentElement.classList.add('hb-scripted');
restoreColourScheme();
halibutTheme.showContents = showContents;

document.addEventListener('DOMContentLoaded', () => {
  setUpDarkButton();
  setUpSearch(searchUrl);
  addCopyButtons();
  const sidebar = document.querySelector<HTMLElement>('.hb-sidebar');
  if (!sidebar) return;
  setUpSidebar(sidebar);
  followScrolling(sidebar);
});
