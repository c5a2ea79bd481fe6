import { readPlainArgument } from '../arguments.js';
import { OPEN_BRACE } from '../scanner.js';
import type { ParsedInline } from '../tree.js';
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

const KEYWORD_LINK: InlineCommand = {
  name: 'link',
  args: 2,
  level: 'inline',
  help: 'A reference to a keyword, in your own words.',
  isAddition: true,
  parse(reader, use, out) {
    const { scanner, style } = reader;
    const { position } = use;
    const keyword = readKeyword(reader, use, '{keyword}{text}');
    if (keyword === undefined && scanner.peek() !== OPEN_BRACE) return;
    reader.start();
    const text = reader.parseOperand(use, '{keyword}{text}', ['style', 'indexTerm']);
    const { end } = scanner;
    // A style around a reference does not reach into it, but these are the author's own words.
    const children: ParsedInline[] =
      style && text.length > 0 ? [{ kind: 'styled', position, end, style, children: text }] : text;
    if (keyword !== undefined) out.push({ kind: 'keywordLink', position, end, keyword, children });
  },
};

export const REFERENCES = [
  reference('k', false, 'A reference to a keyword.'),
  reference('K', true, 'A reference that starts a sentence.'),
  KEYWORD_LINK,
];
