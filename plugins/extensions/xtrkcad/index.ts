import { defineExtension, type Command, type ParsedInline } from '../../../src/index.js';

/** Empty text, so that an item with nothing else is still an item. */
const NOTHING: Command = { help: 'Nothing.', expand: () => ({ kind: 'text', text: '' }) };

/** The dialect of XTrkCAD's manual: `\f`, `\G` and `\u000`. */
export default defineExtension({
  name: 'xtrkcad',
  version: '1',
  commands: {
    f: { args: 1, help: 'Strong text.', expand: ([text]) => `\\s{${text}}` },
    G: {
      args: 1,
      help: 'The image at {path}, with no alt text.',
      expand: ([path], context) => ({ kind: 'image', source: context.plainText(path).trim(), children: [] }),
    },
    u000: NOTHING,
    u0000: NOTHING,
  },
  transform: {
    paragraph(node) {
      const children = withoutNothing(node.children);
      // Every format spaces paragraphs itself, and a spacer would cut a list in two.
      return children.length > 0 ? { ...node, children } : [];
    },
    listItem: (node) => ({ ...node, children: withoutNothing(node.children) }),
  },
});

/** Leaves out empty text, and any space that follows it where there already is one or none belongs. */
function withoutNothing(inlines: readonly ParsedInline[]): ParsedInline[] {
  let isSpaceWanted = false;
  return inlines.flatMap((inline): ParsedInline[] => {
    if (inline.kind !== 'text') {
      isSpaceWanted = true;
      return [inline];
    }
    const text = isSpaceWanted ? inline.text : inline.text.replace(/^ /, '');
    if (text === '') return [];
    isSpaceWanted = !text.endsWith(' ');
    return [{ ...inline, text }];
  });
}
