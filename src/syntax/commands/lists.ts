import type { ListItemType } from '../tree.js';
import type { ParagraphCommand } from './command.js';
import { withText } from './forms.js';

function item(name: string, type: ListItemType, help: string): ParagraphCommand {
  return withText({
    name,
    help,
    args: 0,
    maxArgs: 1,
    example: ' text',
    canContinue: type !== 'term',
    build({ position, end, args, children }) {
      // Any item may be given a keyword, but only a number can be referred to.
      const keyword = (type === 'numbered' && args[0]) || undefined;
      return { kind: 'listItem', position, end, type, keyword, children };
    },
  });
}

const CONTINUATION: ParagraphCommand = {
  name: 'lcont',
  args: 1,
  level: 'paragraph',
  help: 'More paragraphs for the item or note before.',
  beatsMacros: true,
  parse(reader, use) {
    const { scanner, canContinue } = reader;
    const end = scanner.endOfCommand(use.name);
    if (!reader.openContainer(use) || canContinue) return;
    scanner.error({
      code: 'misplaced-continuation',
      message: '`\\lcont` must follow a list item or a note',
      position: use.position,
      end,
      help: 'put it straight after a `\\b`, `\\n` or `\\dd` paragraph; an item takes only one',
      notes: [{ message: 'nothing is continued by this', position: scanner.position }],
    });
  },
  close(blocks, inner, { end }) {
    const last = blocks.at(-1);
    if (last?.kind === 'listItem' || last?.kind === 'note')
      blocks[blocks.length - 1] = { ...last, end, blocks: [...(last.blocks ?? []), ...inner] };
    // The item had no text, and so was left out.
    else for (const block of inner) blocks.push(block);
  },
};

export const LISTS = [
  item('b', 'bullet', 'A bulleted item.'),
  item('n', 'numbered', 'A numbered item, with an optional keyword.'),
  item('dt', 'term', 'A term in a description list.'),
  item('dd', 'description', 'The description of a term.'),
  CONTINUATION,
];
