import type { InlineCommand } from './command.js';

export const FOOTNOTE: InlineCommand = {
  name: 'footnote',
  args: 1,
  level: 'inline',
  help: 'A note, numbered within its chapter.',
  isAddition: true,
  parse(reader, use, out) {
    if (!reader.expectBrace(use)) return;
    const children = reader.parseApart();
    reader.add({ kind: 'footnote', position: use.position, end: reader.scanner.end, children }, out);
  },
};
