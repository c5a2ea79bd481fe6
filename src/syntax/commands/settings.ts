import type { Position } from '../../diagnostics/problem.js';
import { findCharset } from '../../source/charsets/index.js';
import type { BlockReader } from './command.js';
import { withoutText } from './forms.js';

export const SETTING = withoutText({
  name: 'cfg',
  help: 'A setting: its name, then its values.',
  args: 1,
  maxArgs: Infinity,
  example: '{name}{value}',
  repeats: true,
  expands: true,
  act(reader, [{ text: name }, ...values], { position, end }) {
    const args = values.map((value) => value.text);
    const rawArgs = values.map((value) => reader.scanner.source.savedForm(value.written));
    reader.add({ kind: 'directive', position, end, name, args, rawArgs });
    // An unknown charset is reported when the settings are read.
    if (name.toLowerCase() === 'input-charset' && findCharset(args[0] ?? '')) switchCharset(reader, args[0], end);
  },
});

/** The charset applies from the line after the setting, before anything there can be mistaken for a blank. */
function switchCharset(reader: BlockReader, name: string, end: Position): void {
  const { scanner } = reader;
  if (scanner.expansionDepth > 0) scanner.skipBlank();
  const { base, text } = scanner.source;
  const nextLine = text.indexOf('\n', end - base) + 1;
  if (scanner.expansionDepth > 0 || nextLine === 0 || nextLine === text.length) return;
  reader.switchCharset(nextLine, name);
  scanner.offset = Math.min(scanner.offset, nextLine);
  scanner.skipBlank();
}
