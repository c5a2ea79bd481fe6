// Loaded on the first search, after the entries that the renderer puts before it.
import { createSearch } from './results.js';

halibutTheme.search = createSearch(halibutTheme.entries);
