// All that an adapter needs once it has met a document. Importing it lazily keeps other builds free of its cost.
export { buildDocument } from './build.js';
export { buildImport, buildNamed } from './documents.js';
export { FolderWatch } from './folder-watch.js';
export { Claims } from './claims.js';
export { namesOf } from './output-paths.js';
export { describe, toRollupLog } from './messages.js';
export { fixedRoot } from './module-code.js';
