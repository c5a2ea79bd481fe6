import type { Position } from '../../diagnostics/problem.js';
import { findCharset } from '../../source/charsets/index.js';
import { END } from '../scanner.js';
import type { BlockReader } from './command.js';
import { withoutText } from './forms.js';

export const SETTING = withoutText({
  name: 'cfg',
  help: 'A setting: its name, then its values.',
  args: 1,
  maxArgs: Infinity,
  example: '{name}{value}',
  repeats: true,
  act(reader, [{ text: name }, ...values], { position, end }) {
    const args = values.map((value) => value.text);
    const rawArgs = values.map((value) => reader.scanner.source.savedForm(value.written));
    reader.add({ kind: 'directive', position, end, name, args, rawArgs });
    // An unknown charset is reported when the settings are read.
    if (name.toLowerCase() === 'input-charset' && findCharset(args[0] ?? '')) switchCharset(reader, args[0], position);
  },
});

/** The charset applies from the first line after the one at `position`. */
function switchCharset(reader: BlockReader, name: string, position: Position): void {
  const { scanner } = reader;
  scanner.skipBlank();
  if (scanner.expansionDepth > 0 || scanner.peek() === END) return;
  const lineStart = scanner.text.lastIndexOf('\n', scanner.offset) + 1;
  const isOnLaterLine = lineStart > position - scanner.source.base;
  reader.switchCharset(isOnLaterLine ? lineStart : scanner.text.indexOf('\n', scanner.offset) + 1, name);
}
