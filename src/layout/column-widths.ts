// Shares a width among a table's columns by what they hold, much as a browser does.

export interface CellWidths {
  readonly column: number;
  readonly columnSpan: number;
  /** The least that it can be wrapped to, and its width if it is not wrapped. */
  readonly least: number;
  readonly most: number;
}

export const sumOf = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

/** Whole widths that, with a `gap` between each two, come to no more than `room` unless the cells' least widths do. */
export function columnWidths(cells: readonly CellWidths[], count: number, gap: number, room: number): number[] {
  const { least, most } = columnNeeds(cells, count, gap);
  const available = room - gap * (count - 1);
  if (sumOf(most) <= available) return most;

  // Every column may grow to the same limit, so that short ones are never wrapped for the sake of long ones.
  const widthsAt = (limit: number): number[] => most.map((width, at) => Math.max(least[at], Math.min(width, limit)));
  let low = 0;
  for (let high = available + 1; high - low > 1;) {
    const middle = Math.floor((low + high) / 2);
    if (sumOf(widthsAt(middle)) <= available) low = middle;
    else high = middle;
  }
  return widthsAt(low);
}

/** The width of some columns and the gaps between them. */
export function spannedWidth(
  widths: readonly number[],
  { column, columnSpan }: Omit<CellWidths, 'least' | 'most'>,
  gap: number,
): number {
  return sumOf(widths.slice(column, column + columnSpan)) + gap * (columnSpan - 1);
}

/** What each column needs, and at least `empty`. A cell that spans several widens them only if they would not hold it. */
export function columnNeeds(
  cells: readonly CellWidths[],
  count: number,
  gap: number,
  empty = 0,
): Record<'least' | 'most', number[]> {
  const [least, most] = (['least', 'most'] as const).map((measure) => {
    const widths = new Array<number>(count).fill(empty);
    for (const cell of cells)
      if (cell.columnSpan === 1) widths[cell.column] = Math.max(widths[cell.column], cell[measure]);
    for (const cell of cells) {
      const lack = cell.columnSpan === 1 ? 0 : Math.ceil(cell[measure] - spannedWidth(widths, cell, gap));
      for (let at = 0; lack > 0 && at < cell.columnSpan; at++)
        widths[cell.column + at] += Math.floor((lack + at) / cell.columnSpan);
    }
    return widths;
  });
  return { least, most: most.map((width, column) => Math.max(width, least[column])) };
}
