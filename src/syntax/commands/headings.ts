import { limitExceeded, LIMITS } from '../../diagnostics/limits.js';
import type { ParsedHeading, SectionType } from '../tree.js';
import type { ParagraphCommand } from './command.js';
import { withText, type ParagraphParts } from './forms.js';

function heading(name: string, type: SectionType, usualDepth: number, help: string): ParagraphCommand {
  const build = ({ name: written, position, end, args, children }: ParagraphParts): ParsedHeading => {
    const depth = written === name ? usualDepth : Number(written.slice(1)) + 2;
    if (depth > LIMITS.headingDepth) {
      const message = `headings go more than ${LIMITS.headingDepth} deep`;
      throw limitExceeded(message, position, 'use a smaller number after `\\S`');
    }
    const [keyword, designation] = [args[0] || undefined, args[1] || undefined];
    return { kind: 'heading', position, end, type, depth, keyword, designation, children };
  };
  return type === 'unnumbered'
    ? withText({ name, help, args: 0, example: ' Title', build })
    : withText({ name, help, args: 1, maxArgs: Infinity, example: '{keyword} Title', build });
}

export const HEADINGS: ParagraphCommand[] = [
  heading('C', 'chapter', 1, 'A chapter, with its keyword.'),
  heading('A', 'appendix', 1, 'An appendix, with its keyword.'),
  heading('U', 'unnumbered', 1, 'An unnumbered chapter.'),
  heading('H', 'section', 2, 'A section, with its keyword.'),
  {
    ...heading('S', 'section', 3, 'A subsection, with its keyword. \\S2, \\S3 and so on go deeper.'),
    variants: /^S\d+$/,
  },
];
