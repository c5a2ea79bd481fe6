import type { NoteType } from '../tree.js';
import type { ParagraphCommand } from './command.js';

function note(type: NoteType, what: string): ParagraphCommand {
  const parse: ParagraphCommand['parse'] = (reader, { position }) => {
    reader.scanner.skipCommand(type);
    const title = reader.parseBraces();
    const children = reader.parseText();
    reader.add({ kind: 'note', position, end: reader.scanner.end, type, title, children });
    reader.canContinue = true;
  };
  const help = `${what}, called out from the text, with an optional title.`;
  return { name: type, args: 0, level: 'paragraph', help, isAddition: true, parse };
}

export const NOTES = [
  note('note', 'A remark'),
  note('tip', 'Advice'),
  note('important', 'What the reader must know'),
  note('warning', 'A risk'),
  note('caution', 'A danger'),
];
