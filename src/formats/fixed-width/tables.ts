// A table in characters: in columns, with a box around each cell if some are joined, or as records if it is too wide.
import type { Inline, Table, TableCell } from '../../document/model.js';
import { columnWidths, spannedWidth, type CellWidths } from '../../layout/column-widths.js';
import { displayWidth } from '../../layout/width.js';
import { wrap, type Piece } from '../../layout/wrap.js';
import type { ColumnAlignment } from '../../syntax/tree.js';
import { recordsOf } from '../records.js';
import { spaces } from './drawing.js';

/** Text that is wrapped narrower than this is harder to read than records are. */
const NARROWEST_PROSE = 12;
const HANG = 2;
const UNLIMITED = 2 ** 30;

type PiecesOf = (inlines: readonly Inline[]) => Piece[];

interface Cell extends CellWidths, Pick<TableCell, 'rowSpan'> {
  readonly row: number;
  readonly pieces: readonly Piece[];
}

/** Gives the lines one at a time, so that their size can be counted before they are all made. */
export function tableLines(table: Table, room: number, piecesOf: PiecesOf): Iterable<string> {
  const cells = table.rows.flatMap(({ cells }, row) =>
    cells.map((cell) => measured(cell, row, piecesOf(cell.children))),
  );
  const isBoxed = cells.some(({ columnSpan, rowSpan }) => columnSpan > 1 || rowSpan > 1);
  const gap = isBoxed ? ' | '.length : 2;
  const inner = isBoxed ? room - '|  |'.length : room;
  const widths = columnWidths(cells, table.alignments.length, gap, inner);
  if (spannedWidth(widths, { column: 0, columnSpan: widths.length }, gap) > inner)
    return asRecords(table, room, piecesOf);

  const texts = cells.map((cell) => {
    const width = spannedWidth(widths, cell, gap);
    const lines = wrap(cell.pieces, width, width).map((line) => aligned(line, width, table.alignments[cell.column]));
    return { ...cell, width, lines };
  });
  return isBoxed ? boxed(table, texts) : inColumns(table, texts, widths);
}

function measured({ column, columnSpan, rowSpan }: TableCell, row: number, pieces: readonly Piece[]): Cell {
  const widthAt = (width: number): number =>
    wrap(pieces, width, width).reduce((widest, line) => Math.max(widest, widthOf(line)), 0);
  const most = widthAt(UNLIMITED);
  const least = most <= NARROWEST_PROSE ? most : Math.max(widthAt(0), NARROWEST_PROSE);
  return { row, column, columnSpan, rowSpan, least, most, pieces };
}

function widthOf(line: string): number {
  return displayWidth(line.replace(/\p{Cc}/gu, ''));
}

function aligned(line: string, width: number, alignment: ColumnAlignment): string {
  const spare = width - widthOf(line);
  const before = alignment === 'left' ? 0 : alignment === 'right' ? spare : spare >> 1;
  return spaces(before) + line + spaces(spare - before);
}

function* asRecords(table: Table, room: number, piecesOf: PiecesOf): Iterable<string> {
  let isFirst = true;
  for (const fields of recordsOf(table)) {
    if (!isFirst) yield '';
    isFirst = false;
    for (const field of fields) {
      yield* wrap(piecesOf(field), room, room - HANG).map((line, index) => spaces(index > 0 ? HANG : 0) + line);
    }
  }
}

interface CellText extends Cell {
  readonly width: number;
  readonly lines: readonly string[];
}

function* inColumns({ rows }: Table, cells: readonly CellText[], widths: readonly number[]): Iterable<string> {
  const wraps = cells.some(({ row, lines }) => lines.length > 1 && !rows[row].isHeader);
  for (const [row, { isHeader }] of rows.entries()) {
    const own = cells.slice(row * widths.length, (row + 1) * widths.length);
    for (let line = 0; line === 0 || own.some(({ lines }) => line < lines.length); line++) {
      yield own
        .map(({ lines, width }) => lines.at(line) ?? spaces(width))
        .join('  ')
        .trimEnd();
    }
    const next = rows.at(row + 1);
    if (isHeader && !next?.isHeader)
      yield widths
        .map((width) => '-'.repeat(width))
        .join('  ')
        .trimEnd();
    else if (next && (wraps || next.isHeader !== isHeader)) yield '';
  }
}

interface OpenCell {
  readonly cell: CellText;
  /** How many of its lines have been given. */
  shown: number;
}

function* boxed({ rows, alignments }: Table, cells: readonly CellText[]): Iterable<string> {
  /** What covers each column of the row in hand. */
  const open = new Array<OpenCell>(alignments.length);
  const across = (): OpenCell[] => open.filter(({ cell }, column) => cell.column === column);
  const nextLine = (entry: OpenCell): string => ` ${entry.cell.lines.at(entry.shown++) ?? spaces(entry.cell.width)} `;
  let next = 0;
  for (const [row, { isHeader }] of rows.entries()) {
    for (; cells.at(next)?.row === row; next++) {
      const cell = cells[next];
      open.fill({ cell, shown: 0 }, cell.column, cell.column + cell.columnSpan);
    }
    const entries = across();
    const ends = ({ cell }: OpenCell): boolean => cell.row + cell.rowSpan === row + 1;
    if (row === 0) yield `+${entries.map(({ cell }) => '-'.repeat(cell.width + 2)).join('+')}+`;
    do yield `|${entries.map(nextLine).join('|')}|`;
    while (entries.some((entry) => ends(entry) && entry.shown < entry.cell.lines.length));

    const stroke = isHeader && !rows.at(row + 1)?.isHeader ? '=' : '-';
    let border = '';
    entries.forEach((entry, at) => {
      border += ends(entry) || (at > 0 && ends(entries[at - 1])) ? '+' : '|';
      border += ends(entry) ? stroke.repeat(entry.cell.width + 2) : nextLine(entry);
    });
    yield border + (ends(entries[entries.length - 1]) ? '+' : '|');
  }
}
