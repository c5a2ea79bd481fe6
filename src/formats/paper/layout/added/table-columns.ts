// Shares the width of the text among a table's columns, by what they hold.
import type { Table, TableCell } from '../../../../document/model.js';
import { columnNeeds, sumOf } from '../../../../layout/column-widths.js';
import type { Extent } from '../cut.js';

/** Enough to find a level to well within a unit of length. */
const HALVINGS = 40;

/** Each column's extent. */
export function measureColumns(
  table: Table,
  measure: (cell: TableCell, isHeader: boolean) => Extent,
  empty: number,
): Extent[] {
  const cells = table.rows.flatMap(({ cells, isHeader }) =>
    cells.map((cell) => ({ column: cell.column, columnSpan: cell.columnSpan, ...measure(cell, isHeader) })),
  );
  const { least, most } = columnNeeds(cells, table.alignments.length, 0, empty);
  return least.map((width, column) => ({ least: width, most: most[column] }));
}

/** Widths that come to no more than `room`. */
export function shareWidth(columns: readonly Extent[], room: number): number[] {
  const widest = columns.map(({ most }) => most);
  if (sumOf(widest) <= room) return widest;
  // Words must break, so those of the widest columns do.
  if (sumOf(columns.map(({ least }) => least)) > room) {
    return fill(room, (level) => columns.map(({ least }) => Math.min(least, level)));
  }
  // The square root lets a column of short texts stay unwrapped beside one of paragraphs.
  return fill(room, (level) =>
    columns.map(({ least, most }) => Math.min(most, Math.max(least, level * Math.sqrt(Math.min(most / room, 1))))),
  );
}

/** The widths at the highest level at which they fit. */
function fill(room: number, widthsAt: (level: number) => number[]): number[] {
  let [low, high] = [0, room];
  for (let step = 0; step < HALVINGS; step++) {
    const level = (low + high) / 2;
    if (sumOf(widthsAt(level)) <= room) low = level;
    else high = level;
  }
  return widthsAt(low).map(Math.floor);
}

/** Where each run of columns ends, if runs are to be no wider than `room`. */
export function runsOfColumns(widths: readonly number[], room: number): number[] {
  const ends: number[] = [];
  let used = 0;
  widths.forEach((width, index) => {
    if (index > 0 && used + width > room) {
      ends.push(index);
      used = 0;
    }
    used += width;
  });
  return [...ends, widths.length];
}

/** A table for each run of columns. A cell that spans several has its text in the first. */
export function divideTable(table: Table, ends: readonly number[]): Table[] {
  const partOfColumn = ends.flatMap((end, part) => new Array<number>(end - (ends[part - 1] ?? 0)).fill(part));
  const cells = ends.map(() => table.rows.map((): TableCell[] => []));
  table.rows.forEach((row, index) => {
    for (const cell of row.cells) {
      const after = cell.column + cell.columnSpan;
      for (let column = cell.column; column < after; column = ends[partOfColumn[column]]) {
        const part = partOfColumn[column];
        cells[part][index].push({
          ...cell,
          column: column - (ends[part - 1] ?? 0),
          columnSpan: Math.min(after, ends[part]) - column,
          children: column === cell.column ? cell.children : [],
        });
      }
    }
  });
  return ends.map((end, part) => ({
    ...table,
    alignments: table.alignments.slice(ends[part - 1] ?? 0, end),
    rows: table.rows.map((row, index) => ({ ...row, cells: cells[part][index] })),
  }));
}
