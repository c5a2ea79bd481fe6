import { readPlainArgument } from '../arguments.js';
import type { InlineCommand } from './command.js';

const ARGUMENTS = '{address}{text}';

export const LINK: InlineCommand = {
  name: 'W',
  args: 2,
  level: 'inline',
  help: 'A link: an address, then its text.',
  parse(reader, use, out) {
    if (!reader.expectBrace(use, ARGUMENTS)) return;
    const url = readPlainArgument(reader.scanner, use.name, false).text;
    reader.start();
    const children = reader.parseOperand(use, ARGUMENTS, ['style', 'indexTerm']);
    out.push({ kind: 'link', position: use.position, end: reader.scanner.end, url, children });
  },
};
