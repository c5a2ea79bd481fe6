// Sets a table's rows, from the top down. A row is one slice unless it is tall, and then a page can end after any line.
import type { Table, TableCell, TableRow } from '../../../../document/model.js';
import { heightOf, Slice, type Flow } from '../flow.js';
import { decorativeCopy, Frame, POINT, type Fill } from '../frame.js';
import { rule, type Line } from '../line.js';
import { PENALTY } from '../page-breaks.js';
import { bold, type TextStyle } from '../styles.js';
import type { Tools } from '../tools.js';
import { HAIRLINE, hairlines } from './hairlines.js';

/** Shares of a page's height: a taller row may split, and a taller header is not repeated. */
const TALL_ROW = 1 / 4;
const TALL_HEADER = 1 / 3;
/** For ending a page within a row, a span or a short table. */
const SPLIT_PENALTY = 10;
const SHARE_OF_SLACK = { left: 0, centre: 0.5, right: 1 };

/** The room around a cell's lines, whose frames reach from above the capitals down to the baseline. */
export function paddingOf({ size }: TextStyle): { side: number; top: number; bottom: number } {
  const twentieth = (size * POINT) / 20;
  return { side: 12 * twentieth, top: 7 * twentieth, bottom: 12 * twentieth };
}

interface OpenCell {
  readonly cell: TableCell;
  readonly firstRow: number;
  readonly lastRow: number;
  /** Each has its `y` from the top of the table until it is put in a slice. */
  readonly lines: readonly Line[];
  readonly bottom: number;
  nextLine: number;
}

export class TableGrid {
  /** The left of each column, and the right of the last. */
  private readonly edges = [0];
  private readonly width: number;
  private readonly padding: ReturnType<typeof paddingOf>;
  private readonly pageHeight: number;
  /** Those that cover the current row, from the left. */
  private open: OpenCell[] = [];
  /** How far down the slices have come, and the lowest of their lines, which a spanning cell can put further down. */
  private depth = 0;
  private reach = 0;

  constructor(
    private readonly flow: Flow,
    private readonly table: Table,
    widths: readonly number[],
    private readonly style: TextStyle,
    private readonly tools: Tools,
  ) {
    widths.forEach((width, column) => this.edges.push(this.edges[column] + width));
    this.width = this.edges[widths.length];
    this.padding = paddingOf(style);
    this.pageHeight = tools.geometry.top - tools.geometry.bottom;
  }

  add(): void {
    const { flow, table, tools } = this;
    const { rows } = table;
    const shade = (width: number, height: number): Fill[] => [rule(0, width, height, tools.look.shade)];
    const underline = (width: number, height: number): Fill[] => [this.bar(0, height - HAIRLINE / 2, width, HAIRLINE)];
    const style = {
      right: flow.width - this.width,
      margin: tools.geometry.panelMargin,
      outline: hairlines(tools.look.border),
    };
    flow.box(table, style, () => {
      let repeatHeader: Slice['repeatHeader'];
      for (let start = 0, end = 0; start < rows.length; start = end) {
        const { isHeader } = rows[start];
        const first = flow.slices.length;
        flow.box(undefined, isHeader ? { background: shade, outline: underline } : {}, () => {
          while (rows.at(end)?.isHeader === isHeader) this.addRow(rows[end], end++);
        });
        const slices = flow.slices.slice(first);
        for (const slice of slices) slice.repeatHeader = repeatHeader;
        if (!isHeader) {
          const isShort = heightOf(slices) <= this.pageHeight * TALL_ROW;
          if (isShort) for (const slice of slices.slice(1)) slice.penaltyBefore += SPLIT_PENALTY;
          slices[0].penaltyAfter += slices.length > 1 ? PENALTY.stranded : 0;
          slices[slices.length - 1].penaltyBefore += PENALTY.stranded;
        } else if (end < rows.length && heightOf(slices) <= this.pageHeight * TALL_HEADER) {
          for (const slice of slices) slice.keepsWithNext = true;
          if (start === 0) repeatHeader = repeaterOf(slices);
        }
      }
    });
  }

  private bar(x: number, y: number, width: number, height: number): Fill {
    return { kind: 'fill', x, y, width, height, colour: this.tools.look.border };
  }

  private addRow(row: TableRow, index: number): void {
    const { padding, depth: top } = this;
    this.open = this.open
      .filter(({ lastRow }) => lastRow >= index)
      .concat(row.cells.map((cell) => this.setCell(cell, row.isHeader, index)))
      .sort((a, b) => a.cell.column - b.cell.column);
    let bottom = top + padding.top + this.style.size * POINT + padding.bottom;
    for (const cell of this.open) if (cell.lastRow === index) bottom = Math.max(bottom, cell.bottom);

    const isTall = bottom - top > this.pageHeight * TALL_ROW;
    const isJoinedBelow = this.open.some(({ lastRow }) => lastRow > index);
    while (this.depth < bottom) {
      const cut = isTall ? this.nextCut() : Infinity;
      const slice = this.addSlice(index, top, cut + padding.bottom < bottom ? cut : bottom, bottom);
      if (this.depth < bottom || isJoinedBelow) slice.penaltyAfter += SPLIT_PENALTY;
    }
  }

  private setCell(cell: TableCell, isHeader: boolean, row: number): OpenCell {
    const { padding, edges } = this;
    const { typesetter, geometry } = this.tools;
    const width = edges[cell.column + cell.columnSpan] - edges[cell.column] - 2 * padding.side;
    const lines = typesetter
      .begin(isHeader ? bold(this.style) : this.style)
      .inlines(cell.children)
      .lines(0, width, 0, 'ragged');
    const share = SHARE_OF_SLACK[this.table.alignments[cell.column]];
    const leading = Math.max(0, Math.round((geometry.leading * this.style.size) / this.tools.styles.body.size));
    let y = this.depth + padding.top;
    for (const line of lines) {
      line.x = padding.side + Math.round(Math.max(0, width - line.width) * share);
      line.y = y;
      y += line.height + leading;
    }
    const bottom = y - leading + padding.bottom;
    return { cell, firstRow: row, lastRow: row + cell.rowSpan - 1, lines, bottom, nextLine: 0 };
  }

  private nextCut(): number {
    let least = Infinity;
    for (const { lines, nextLine } of this.open) {
      const line = lines.at(nextLine);
      if (!line) continue;
      // What is left beside a picture goes in a slice of its own, or a second picture would make one too tall.
      const isFarBelow = line.y > this.depth + 2 * this.style.size * POINT;
      least = Math.min(least, isFarBelow ? line.y : line.y + line.height);
    }
    return least;
  }

  /**
   * Adds the part of a row down to `cut`, with the lines that start in it. Its frame has the padding that it would need
   * at the top or the foot of a page, and its spaces take that back anywhere else.
   */
  private addSlice(row: number, rowTop: number, cut: number, rowBottom: number): Slice {
    const { padding, edges, depth } = this;
    const top = depth === rowTop ? depth : depth - padding.top;
    const taken = this.open.map((open) => {
      const start = open.nextLine;
      while ((open.lines.at(open.nextLine)?.y ?? Infinity) < cut) open.nextLine++;
      const last = open.lines[open.nextLine - 1] as Line | undefined;
      if (last && open.nextLine > start) this.reach = Math.max(this.reach, last.y + last.height + padding.bottom);
      return open.lines.slice(start, open.nextLine);
    });
    const height = Math.max(cut, this.reach) - top;

    const frame = new Frame(this.width, height, []);
    this.open.forEach(({ cell, firstRow }, index) => {
      const left = edges[cell.column];
      const width = edges[cell.column + cell.columnSpan] - left;
      if (left > 0) frame.items.push(this.bar(left - HAIRLINE / 2, 0, HAIRLINE, Math.min(height, rowBottom - top)));
      if (firstRow === row && row > 0 && depth === rowTop)
        frame.items.push(this.bar(left, -HAIRLINE / 2, width, HAIRLINE));
      for (const line of taken[index]) line.y -= top;
      const contents = new Frame(width, height, taken[index], cell);
      contents.x = left;
      if (taken[index].length > 0) frame.items.push(contents);
    });
    this.tools.typesetter.countRepeated(4 * this.open.length, this.table.position);
    this.depth = cut;
    return this.flow.addSlice(frame, top - depth, cut - top - height);
  }
}

/** The copies are made from the header as it is now, before the table has its margins. */
function repeaterOf(header: readonly Slice[]): () => Slice[] {
  const originals = header.map(({ frame, boxes, spaceBefore, spaceAfter }) => ({
    frame,
    boxes,
    spaceBefore,
    spaceAfter,
  }));
  return () =>
    originals.map(
      ({ frame, boxes, spaceBefore, spaceAfter }) => new Slice(decorativeCopy(frame), boxes, spaceBefore, spaceAfter),
    );
}
