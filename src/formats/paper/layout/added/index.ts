// What Halibut's layout lacks. It is loaded only for a document that needs it.
export { addFigure } from './figure.js';
export { addImageBlock } from './image-block.js';
export { addNote } from './note.js';
export { fillPages } from './page-filler.js';
export { addTable } from './table.js';
