import { readSourceArgument } from '../arguments.js';
import type { InlineCommand, ParagraphCommand } from './command.js';

export const INLINE_COMMENT: InlineCommand = {
  name: '#',
  args: 1,
  level: 'inline',
  help: 'A comment.',
  parse(reader, use) {
    if (reader.expectBrace(use, '{comment}')) readSourceArgument(reader.scanner);
  },
  // A comment between two spaces leaves one of them.
  keepsSpace: (scanner) => scanner.skipSpace(),
};

export const COMMENT: ParagraphCommand = {
  name: '#',
  args: 0,
  level: 'paragraph',
  help: 'A comment, to the end of the paragraph.',
  isMeant: (scanner) => !scanner.text.startsWith('\\#{', scanner.offset),
  parse: ({ scanner }) => void scanner.readParagraph(),
};
