import type { ParagraphCommand } from './command.js';
import { withText } from './forms.js';

function simple(name: string, kind: 'paragraph' | 'copyright' | 'title' | 'versionId', help: string): ParagraphCommand {
  return withText({
    name,
    help,
    args: 0,
    example: ' text',
    build: ({ position, end, children }) => ({ kind, position, end, children }),
  });
}

export const FRONT_MATTER = [
  simple('title', 'title', "The document's title."),
  simple('copyright', 'copyright', 'A copyright notice.'),
  simple('versionid', 'versionId', 'A version, shown out of the way.'),
  simple('preamble', 'paragraph', 'An ordinary paragraph (obsolete).'),
];
