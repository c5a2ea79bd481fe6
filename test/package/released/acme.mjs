// acme.mjs
import { defineExtension, renderTree } from 'halibut-js';

export default defineExtension({
  name: 'acme',
  version: '1',
  commands: {
    bug: { args: 1, help: 'Link to a bug.', expand: ([id]) => `\\W{https://example.org/bugs/${id}}{bug ${id}}` },
    example: { args: 1, level: 'paragraph', expand: ([body], { count }) => `\\s{Example ${count()}}\n\n${body}` },
  },
  transform: {
    text: (node) => ({ ...node, text: node.text.replaceAll('...', '\u2026') }),
  },
  formats: {
    outline: {
      settings: { bullet: { default: '-', description: 'What starts each line.' } },
      render(document, { settings }) {
        const section = (node, render) => `${settings.bullet} ${render(node.title)}\n${render(node.subsections)}`;
        return [{ path: 'outline.txt', contents: renderTree(document.chapters, { section }) }];
      },
    },
  },
  stylesheet: 'a[href*="/bugs/"] { font-variant: small-caps }',
});
