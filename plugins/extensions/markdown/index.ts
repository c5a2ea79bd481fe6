import { defineExtension } from '../../../src/index.js';
import { Images } from './images.js';
import { writePage } from './page.js';

/** Adds the `markdown` format: the whole document as one file of GitHub-flavoured Markdown. */
export default defineExtension({
  name: 'markdown',
  version: '2',
  formats: {
    markdown: {
      settings: {
        filename: { default: 'output.md', description: 'The output file.' },
        'contents-depth': { default: 2, description: 'How many levels of heading the contents list; 0 for none.' },
        index: { default: true, description: 'Whether to end with the index, if the document has one.' },
      },
      draws: ['lineBreak', 'image', 'imageBlock', 'footnote', 'note', 'table', 'figure'],
      render(document, { settings, names, quotes }) {
        const images = new Images();
        const options = { names, quotes, images, contentsDepth: settings['contents-depth'], hasIndex: settings.index };
        const page = { path: settings.filename, mediaType: 'text/markdown', ...writePage(document, options) };
        return [page, ...images.filesBeside(page.path)];
      },
    },
  },
});
