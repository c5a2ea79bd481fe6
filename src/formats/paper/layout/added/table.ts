// Fits a table to the text. One that is too wide gets smaller type, then breaks words, then is printed in parts.
import type { Table } from '../../../../document/model.js';
import { sumOf } from '../../../../layout/column-widths.js';
import type { Flow } from '../flow.js';
import { POINT } from '../frame.js';
import type { Extent } from '../cut.js';
import { bold, scaled, type TextStyle } from '../styles.js';
import type { Tools } from '../tools.js';
import { divideTable, measureColumns, runsOfColumns, shareWidth } from './table-columns.js';
import { paddingOf, TableGrid } from './table-grid.js';

const SCALE = 0.9;
const SMALLEST_SCALE = 0.7;
/** In ems. No column is made narrower than this to fit others in. */
const NARROWEST = 8;

export function addTable(flow: Flow, table: Table, tools: Tools): void {
  const { body } = tools.styles;
  let style: TextStyle = { ...scaled(body, SCALE), keepsOptionsWhole: true };
  let columns = measure(table, style, tools);
  const excess = sumOf(columns.map(({ least }) => least)) / Math.max(flow.width, 1);
  if (excess > 1) {
    const size = Math.max(Math.floor(style.size / excess), scaled(body, SMALLEST_SCALE).size);
    columns = measure(table, (style = { ...style, size }), tools);
  }

  const narrowest = columns.map(({ least }) => Math.min(least, NARROWEST * style.size * POINT));
  const ends = runsOfColumns(narrowest, flow.width);
  (ends.length === 1 ? [table] : divideTable(table, ends)).forEach((part, index) => {
    const own = columns.slice(ends[index - 1] ?? 0, ends[index]);
    const widths = shareWidth(own, Math.max(flow.width, 3 * style.size * POINT));
    // One that nearly spans the text looks better if it does.
    const stretch = sumOf(widths) > flow.width * tools.look.widensTablesFrom ? flow.width / sumOf(widths) : 1;
    const final = widths.map((width) => Math.floor(width * Math.max(stretch, 1)));
    new TableGrid(flow, part, final, style, tools).add();
  });
}

function measure(table: Table, style: TextStyle, { typesetter }: Tools): Extent[] {
  const padding = 2 * paddingOf(style).side;
  const header = bold(style);
  return measureColumns(
    table,
    ({ children }, isHeader) => {
      const { least, most } = typesetter.measure(isHeader ? header : style, children);
      return { least: least + padding, most: most + padding };
    },
    padding + style.size * POINT,
  );
}
