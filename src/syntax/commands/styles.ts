import type { InlineStyle, ParsedInline } from '../tree.js';
import type { InlineCommand, InlineReader, Use } from './command.js';

export function parseStyled(reader: InlineReader, use: Use, style: InlineStyle, out: ParsedInline[]): void {
  const { scanner, style: outer } = reader;
  const { name, position } = use;
  if (outer) {
    const help = 'close the outer style first, and open it again after';
    scanner.error({
      code: 'nested-style',
      message: `\`\\${name}\` cannot be used within another style`,
      position,
      help,
    });
  }
  if (!reader.expectBrace(use)) return;
  reader.style = style;
  const children = reader.parseChildren();
  reader.style = outer;
  if (children.length > 0) out.push({ kind: 'styled', position, end: scanner.end, style, children });
}

function styleCommand(name: string, style: InlineStyle, help: string): InlineCommand {
  const parse: InlineCommand['parse'] = (reader, use, out) => parseStyled(reader, use, style, out);
  return { name, args: 1, level: 'inline', help, operand: 'style', parse };
}

export const STYLES = [
  styleCommand('e', 'emphasis', 'Emphasised text.'),
  styleCommand('s', 'strong', 'Strong text.'),
  styleCommand('c', 'code', 'Code, in quotes where the font cannot change.'),
  styleCommand('cw', 'weakCode', 'Code, never in quotes.'),
];
