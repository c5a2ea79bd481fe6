import { readPlainArgument } from '../arguments.js';
import { OPEN_BRACE } from '../scanner.js';
import type { InlineCommand } from './command.js';

const DEFAULT_FORMAT = '%c';

export const DATE: InlineCommand = {
  name: 'date',
  args: 0,
  level: 'inline',
  help: 'The date, with an optional strftime format in braces.',
  parse(reader, { name, position }, out) {
    const { scanner } = reader;
    const format = scanner.peek() === OPEN_BRACE ? readPlainArgument(scanner, name, false).text : '';
    reader.add({ kind: 'date', position, end: scanner.end, format: format || DEFAULT_FORMAT }, out);
  },
};
