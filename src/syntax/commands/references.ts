import { readPlainArgument } from '../arguments.js';
import type { InlineCommand, InlineReader, Use } from './command.js';

/** Undefined after an error, which is not to be followed by another for an unknown keyword. */
function readKeyword(reader: InlineReader, use: Use, rest: string): string | undefined {
  const { scanner } = reader;
  if (!reader.expectBrace(use, rest)) return undefined;
  const problemCount = scanner.problems.length;
  const { text } = readPlainArgument(scanner, use.name, false);
  return scanner.problems.length === problemCount ? text : undefined;
}

function reference(name: string, capitalised: boolean, help: string): InlineCommand {
  const parse: InlineCommand['parse'] = (reader, use, out) => {
    const keyword = readKeyword(reader, use, '{keyword}');
    if (keyword === undefined) return;
    reader.add({ kind: 'reference', position: use.position, end: reader.scanner.end, keyword, capitalised }, out);
  };
  return { name, args: 1, level: 'inline', help, parse };
}

export const REFERENCES = [
  reference('k', false, 'A reference to a keyword.'),
  reference('K', true, 'A reference that starts a sentence.'),
];
