import type { ParagraphCommand } from './command.js';

export const BLOCK_QUOTE: ParagraphCommand = {
  name: 'quote',
  args: 1,
  level: 'paragraph',
  help: 'Quoted paragraphs.',
  beatsMacros: true,
  parse: (reader, use) => void reader.openContainer(use),
  close: (blocks, inner, span) => void blocks.push({ kind: 'blockQuote', ...span, blocks: inner }),
};
