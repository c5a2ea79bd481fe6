import type { InlineCommand } from './command.js';

export const LINE_BREAK: InlineCommand = {
  name: 'br',
  args: 0,
  level: 'inline',
  help: 'A line break.',
  isAddition: true,
  parse(reader, { position }, out) {
    const { scanner } = reader;
    // Spaces on either side of it would show at the end of one line or the start of the next.
    const last = out.at(-1);
    if (last?.kind === 'text' && last.text.endsWith(' ')) {
      out.pop();
      if (last.text !== ' ') out.push({ ...last, text: last.text.slice(0, -1) });
    }
    reader.add({ kind: 'lineBreak', position, end: scanner.end }, out);
    scanner.skipSpace();
  },
};
