// A table that is too wide for columns: each row is a group of lines, each of which names its column.
import type { Inline, Table, TableCell, TableRow } from '../document/model.js';

/** For each row, the text of each of its lines. */
export function* recordsOf({ rows, alignments }: Table): Iterable<(readonly Inline[])[]> {
  let headers: TableRow[] = [];
  let names: Names = [];
  /** A cell that spans rows is shown in each of their records. */
  let covering: { readonly cell: TableCell; readonly lastRow: number }[] = [];
  for (const [at, row] of rows.entries()) {
    if (row.isHeader) {
      headers.push(row);
      continue;
    }
    if (headers.length > 0) names = namesOf(headers, alignments.length);
    headers = [];
    const own = row.cells.map((cell) => ({ cell, lastRow: at + cell.rowSpan - 1 }));
    covering = [...covering.filter(({ lastRow }) => lastRow >= at), ...own].sort(
      (a, b) => a.cell.column - b.cell.column,
    );
    yield covering.map(({ cell }) => fieldOf(cell, names));
  }
  // Headers are shown with the cells below them, if there are any.
  if (headers.length > 0) yield headers.flatMap(({ cells }) => cells.map(({ children }) => children));
}

/** The header cells with text above each column. Their `order` is that of reading. */
type Names = readonly (readonly { readonly order: number; readonly text: readonly Inline[] }[])[];

function namesOf(headers: readonly TableRow[], count: number): Names {
  const names = Array.from({ length: count }, (): Names[number][number][] => []);
  const cells = headers.flatMap((row) => row.cells.filter(({ children }) => children.length > 0));
  for (const [order, { column, columnSpan, children }] of cells.entries()) {
    const name = { order, text: children };
    for (const list of names.slice(column, column + columnSpan)) list.push(name);
  }
  return names;
}

function fieldOf({ position, column, columnSpan, children }: TableCell, names: Names): readonly Inline[] {
  const above = [...new Set(names.slice(column, column + columnSpan).flat())].sort((a, b) => a.order - b.order);
  const after = (at: number): Inline => ({ kind: 'text', position, text: at + 1 < above.length ? ', ' : ': ' });
  return [...above.flatMap(({ text }, at) => [...text, after(at)]), ...children];
}
