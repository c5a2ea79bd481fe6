import { LIMITS } from '../../diagnostics/limits.js';
import { readPlainArgument } from '../arguments.js';
import { OPEN_BRACE, type Scanner } from '../scanner.js';
import { isImageWidth } from '../shapes.js';
import type { InlineCommand } from './command.js';

const ARGUMENTS = '{path}{alt text}';

export const IMAGE: InlineCommand = {
  name: 'image',
  args: 2,
  level: 'inline',
  help: 'A picture: its path, its alt text, and an optional width such as 320 or 50%.',
  isAddition: true,
  parse(reader, use, out) {
    const { scanner } = reader;
    if (!reader.expectBrace(use, ARGUMENTS)) return;
    const source = readPlainArgument(scanner, use.name, true).text.trim();
    if (!reader.expectBrace(use, ARGUMENTS)) return;
    const children = reader.parseApart();
    const width = scanner.peek() === OPEN_BRACE ? readWidth(scanner, use.name) : undefined;
    reader.add({ kind: 'image', position: use.position, end: scanner.end, source, width, children }, out);
  },
};

function readWidth(scanner: Scanner, command: string): string | undefined {
  const { text, position } = readPlainArgument(scanner, command, false);
  const width = text.trim().replace(/px$/, '');
  if (isImageWidth(width)) return width;
  if (width === '') return undefined;
  const help = `give up to ${LIMITS.measure} pixels, as in \`{320}\`, or a share of the text's width, as in \`{50%}\``;
  scanner.error({ code: 'bad-image-width', message: `\`${text}\` is not a width`, position, help });
  return undefined;
}
