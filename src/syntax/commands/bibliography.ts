import { upToEmpty } from '../arguments.js';
import { withoutText, withText } from './forms.js';

export const BIBLIOGRAPHY = [
  withText({
    name: 'B',
    help: 'A bibliography entry, with its keyword.',
    args: 1,
    maxArgs: Infinity,
    example: '{keyword} text',
    build: ({ position, end, args: [keyword], children }) => ({
      kind: 'bibliographyEntry',
      position,
      end,
      keyword,
      children,
    }),
  }),
  withText({
    name: 'BR',
    help: 'What citations of an entry say.',
    args: 1,
    example: '{keyword} [label]',
    repeats: true,
    build: ({ position, end, args: [keyword], children }) => ({
      kind: 'citationLabel',
      position,
      end,
      keyword,
      children,
    }),
  }),
  withoutText({
    name: 'nocite',
    help: 'Keeps bibliography entries that nothing cites.',
    args: 1,
    maxArgs: Infinity,
    example: '{keyword}',
    act: (reader, args, span) =>
      reader.add({ kind: 'noCite', ...span, keywords: upToEmpty(args.map(({ text }) => text)) }),
  }),
];
