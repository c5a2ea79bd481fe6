import { defineExtension } from '../../../src/index.js';
import { writePage } from './page.js';

/** Adds the `markdown` format: the whole document as one file of GitHub-flavoured Markdown. */
export default defineExtension({
  name: 'markdown',
  version: '1',
  formats: {
    markdown: {
      settings: {
        filename: { default: 'output.md', description: 'The output file.' },
        'contents-depth': { default: 2, description: 'How many levels of heading the contents list; 0 for none.' },
        index: { default: true, description: 'Whether to end with the index, if the document has one.' },
      },
      render(document, { settings, names, quotes }) {
        const options = { names, quotes, contentsDepth: settings['contents-depth'], hasIndex: settings.index };
        return [{ path: settings.filename, mediaType: 'text/markdown', ...writePage(document, options) }];
      },
    },
  },
});
