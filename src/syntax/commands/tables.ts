import { readPlainArgument } from '../arguments.js';
import { OPEN_BRACE, type Scanner } from '../scanner.js';
import type { ColumnAlignment, ParsedTableCell } from '../tree.js';
import type { BlockReader, InlineCommand, ParagraphCommand } from './command.js';

const ALIGNMENTS: Readonly<Partial<Record<string, ColumnAlignment>>> = { l: 'left', c: 'centre', r: 'right' };
const JOINS: Readonly<Partial<Record<string, ParsedTableCell['joins']>>> = { '<': 'left', '^': 'above' };
const SEPARATOR = '|';
const CELL_ENDERS = [SEPARATOR];

const TABLE: ParagraphCommand = {
  name: 'table',
  args: 1,
  level: 'paragraph',
  help: 'Starts a table, with l, c or r for the alignment of each column.',
  isAddition: true,
  interrupts: true,
  parse(reader, { name, position }) {
    const { scanner } = reader;
    scanner.skipCommand(name);
    const alignments = scanner.peek() === OPEN_BRACE ? readAlignments(scanner, name) : undefined;
    reader.add({ kind: 'table', position, end: scanner.end, alignments, rows: [] });
    reader.canContinue = false;
    scanner.skipSpace();
  },
};

function readAlignments(scanner: Scanner, command: string): ColumnAlignment[] | undefined {
  const { text, position } = readPlainArgument(scanner, command, false);
  const letters = [...text.replaceAll(' ', '')];
  const wrong = letters.find((letter) => !ALIGNMENTS[letter]);
  if (wrong === undefined)
    return letters.length > 0 ? letters.flatMap((letter) => ALIGNMENTS[letter] ?? []) : undefined;
  const help = 'give `l`, `c` or `r` for each column';
  scanner.error({ code: 'bad-table', message: `\`${wrong}\` is not an alignment`, position, subject: wrong, help });
  return undefined;
}

function row(name: string, isHeader: boolean, help: string): ParagraphCommand {
  const parse: ParagraphCommand['parse'] = (reader, { position }) => {
    const { scanner } = reader;
    const cells: ParsedTableCell[] = [];
    for (let lead = name; cells.length === 0 || scanner.peekCommand() === SEPARATOR; lead = SEPARATOR) {
      scanner.skipCommand(lead);
      cells.push(parseCell(reader));
    }
    reader.add({ kind: 'tableRow', position, end: cells[cells.length - 1].end, isHeader, cells });
    reader.canContinue = false;
  };
  return { name, args: 0, level: 'paragraph', help, isAddition: true, interrupts: true, parse };
}

function parseCell(reader: BlockReader): ParsedTableCell {
  const { scanner } = reader;
  scanner.skipSpace();
  const { position } = scanner;
  const name = scanner.peekCommand() ?? '';
  const joins = name.length === 1 ? JOINS[name] : undefined;
  if (joins) scanner.skipCommand(name);
  const { end } = scanner;
  const children = reader.parseText(CELL_ENDERS);
  if (joins && children.length > 0) reportMisplaced(scanner, name, { position, end });
  return { kind: 'tableCell', position, end: children.at(-1)?.end ?? end, joins, children };
}

function reportMisplaced(scanner: Scanner, name: string, place: Pick<ParsedTableCell, 'position' | 'end'>): void {
  const rule =
    name === SEPARATOR ? 'can stand only between the cells of a row' : "must be all that is in a table's cell";
  const help = `write \`${name}\` with no backslash for the character itself`;
  scanner.error({ code: 'misplaced-command', message: `\`\\${name}\` ${rule}`, ...place, help });
}

/** A row reads these itself, so they come here only from somewhere else. */
function cellMark(name: string, help: string): InlineCommand {
  const parse: InlineCommand['parse'] = ({ scanner }, { position }) => reportMisplaced(scanner, name, { position });
  return { name, args: 0, level: 'inline', help, isAddition: true, parse };
}

export const TABLES = [TABLE, row('th', true, "A table's header row."), row('tr', false, 'A row of a table.')];

export const CELL_MARKS = [
  cellMark(SEPARATOR, 'Separates the cells of a row.'),
  cellMark('<', 'A cell that joins the one to its left.'),
  cellMark('^', 'A cell that joins the one above it.'),
];
