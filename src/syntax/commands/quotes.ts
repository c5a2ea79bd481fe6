import { isCode } from '../styles.js';
import type { ParsedInline } from '../tree.js';
import type { InlineCommand } from './command.js';
import { parseStyled } from './styles.js';

export const QUOTES: InlineCommand[] = [
  {
    name: 'cq',
    args: 1,
    level: 'inline',
    help: 'Code, always in quotes.',
    parse(reader, use, out) {
      const children: ParsedInline[] = [];
      reader.start();
      parseStyled(reader, use, 'weakCode', children);
      out.push({ kind: 'quoted', position: use.position, end: reader.scanner.end, children });
    },
  },
  {
    name: 'q',
    args: 1,
    level: 'inline',
    help: 'Text in quotation marks.',
    parse(reader, use, out) {
      const { position } = use;
      if (isCode(reader.style)) {
        const help = 'type the quotation marks that the code has, or use `\\cq` to put quotes around it';
        reader.scanner.error({ code: 'quote-in-code', message: '`\\q` cannot be used within code', position, help });
      }
      reader.start();
      const children = reader.expectBrace(use) ? reader.parseChildren() : [];
      out.push({ kind: 'quoted', position, end: reader.scanner.end, children });
    },
  },
];
