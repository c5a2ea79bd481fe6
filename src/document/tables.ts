// Checks that a table's rows make a grid, and turns the cells that join others into spans.
import type { Problem, Report } from '../diagnostics/problem.js';
import type { ParsedTable, ParsedTableCell, ParsedTableRow } from '../syntax/tree.js';
import type { Table, TableCell, TableRow } from './model.js';

type OpenCell = { -readonly [Key in keyof TableCell]: TableCell[Key] };

/** A cell, and where it starts. */
interface Region {
  readonly cell: OpenCell;
  readonly row: number;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/**
 * After an error it gives a table of one column, which keeps all the text for checking.
 *
 * @param resolveText Is given each cell while its text is still as it was parsed.
 */
export function resolveTable(parsed: ParsedTable, report: Report, resolveText: (cell: OpenCell) => void): Table {
  const grid = new Grid(parsed, report);
  const rows = grid.isSound ? grid.rows : inOneColumn(parsed);
  for (const { cells } of rows) for (const cell of cells) resolveText(cell);
  const alignments = grid.isSound ? (parsed.alignments ?? new Array(grid.width).fill('left')) : (['left'] as const);
  return { kind: 'table', position: parsed.position, end: parsed.end, alignments, rows };
}

function cellAt({ position, end, children }: ParsedTableCell, column: number): OpenCell {
  return { kind: 'tableCell', position, end, column, columnSpan: 1, rowSpan: 1, children: children as [] };
}

function inOneColumn({ rows }: ParsedTable): TableRow[] {
  return rows.flatMap(({ position, cells }) =>
    cells.map((cell): TableRow => ({ kind: 'tableRow', position, isHeader: false, cells: [cellAt(cell, 0)] })),
  );
}

class Grid {
  readonly width: number;
  readonly rows: TableRow[] = [];
  isSound = true;
  /** What covers each column of the last row. */
  private above: readonly Region[] = [];

  constructor(
    private readonly table: ParsedTable,
    private readonly report: Report,
  ) {
    this.width = table.alignments?.length ?? table.rows.at(0)?.cells.length ?? 0;
    if (table.rows.length === 0 || this.width === 0) {
      this.fail(table, {
        code: 'bad-table',
        message: 'this table has no rows',
        help: 'follow it with `\\th` and `\\tr` rows',
      });
    }
    for (const row of table.rows) this.checkLength(row);
    for (const row of table.rows) if (this.isSound) this.addRow(row);
  }

  private checkLength(row: ParsedTableRow): void {
    const { width, table } = this;
    if (row.cells.length === width) return;
    const rule = table.alignments ? `\`\\table\` names ${count(width, 'column')}` : `the first has ${width}`;
    const help = 'separate cells with `\\|`; a cell may be empty, or `\\<` to join the one to its left';
    this.fail(row, {
      code: 'ragged-table',
      message: `this row has ${count(row.cells.length, 'cell')}, but ${rule}`,
      help,
    });
  }

  private addRow({ position, end, isHeader, cells: parsed }: ParsedTableRow): void {
    const row = this.rows.length;
    const cells: OpenCell[] = [];
    const regions: Region[] = [];
    for (const [column, cell] of parsed.entries()) {
      const above = this.above.at(column);
      const region = cell.joins === 'left' ? regions.at(-1) : cell.joins ? above : { cell: cellAt(cell, column), row };
      if (!region)
        return this.failToJoin(cell, `there is no cell ${cell.joins === 'left' ? 'to the left of' : 'above'} this one`);
      if (region.row < row && this.rows[region.row].isHeader !== Boolean(isHeader)) {
        return this.failToJoin(cell, 'a cell cannot be part of both a header row and a body row');
      }
      // Below its first row, a joined cell must cover just the columns that it covers there.
      const isCutShort = above !== undefined && above === regions.at(-1) && above !== region;
      const isBent =
        region.row < row && (region !== above || (column > region.cell.column && regions.at(-1) !== region));
      if (isCutShort || isBent) return this.failToJoin(cell, 'the joined cells do not make a rectangle here');

      if (!cell.joins) cells.push(region.cell);
      if (region.row === row) region.cell.columnSpan = column - region.cell.column + 1;
      region.cell.rowSpan = row - region.row + 1;
      regions.push(region);
    }
    this.above = regions;
    this.rows.push({ kind: 'tableRow', position, end, isHeader: Boolean(isHeader), cells });
  }

  private failToJoin(cell: ParsedTableCell, message: string): void {
    this.fail(cell, {
      code: 'impossible-span',
      message,
      help: '`\\<` joins the cell to its left, and `\\^` the cell above',
    });
  }

  private fail(
    { position, end }: Pick<ParsedTable, 'position' | 'end'>,
    problem: Pick<Problem, 'code' | 'message' | 'help'>,
  ): void {
    this.isSound = false;
    this.report({ severity: 'error', position, end, ...problem });
  }
}
