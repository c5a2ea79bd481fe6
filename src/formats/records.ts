// A table that is too wide for columns: each row is a group of lines, each of which names its column.
import type { Inline, Table, TableCell, TableRow } from '../document/model.js';

/** For each row, the text of each of its lines. */
export function* recordsOf({ rows }: Table): Iterable<(readonly Inline[])[]> {
  let headers: TableRow[] = [];
  /** A cell that spans rows is shown in each of their records. */
  let covering: { readonly cell: TableCell; readonly lastRow: number }[] = [];
  for (const [at, row] of rows.entries()) {
    if (row.isHeader) {
      if (!rows[at - 1]?.isHeader) headers = [];
      headers.push(row);
      // Headers are shown with the cells below them, if there are any.
      if (at + 1 === rows.length) yield headers.flatMap(({ cells }) => cells.map(({ children }) => children));
      continue;
    }
    const own = row.cells.map((cell) => ({ cell, lastRow: at + cell.rowSpan - 1 }));
    covering = [...covering.filter(({ lastRow }) => lastRow >= at), ...own].sort(
      (a, b) => a.cell.column - b.cell.column,
    );
    yield covering.map(({ cell }) => fieldOf(cell, headers));
  }
}

function fieldOf(
  { position, column, columnSpan, children }: TableCell,
  headers: readonly TableRow[],
): readonly Inline[] {
  const isAbove = (header: TableCell): boolean =>
    header.children.length > 0 && header.column < column + columnSpan && column < header.column + header.columnSpan;
  const names = headers.flatMap(({ cells }) => cells.filter(isAbove));
  const after = (at: number): Inline => ({ kind: 'text', position, text: at + 1 < names.length ? ', ' : ': ' });
  return [...names.flatMap((name, at) => [...name.children, after(at)]), ...children];
}
