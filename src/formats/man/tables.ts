// A table in the language of tbl.
import type { Inline, Table, TableCell } from '../../document/model.js';
import { plainText } from '../../document/plain-text.js';
import { columnWidths, spannedWidth, type CellWidths } from '../../layout/column-widths.js';
import { displayWidth } from '../../layout/width.js';
import { recordsOf } from '../records.js';
import { LINE_BREAK, textLines } from './escaper.js';
import type { InlineWriter } from './inlines.js';

/** Columns within the margins and the box, on a terminal of 80. tbl cannot share out a width by itself. */
const ROOM = 66;
const GAP = 3;
const KEYS = { left: 'l', centre: 'c', right: 'r' };

export function tblOf(table: Table, inlines: InlineWriter): string {
  const { alignments, rows } = table;
  const sizes = new Map(rows.flatMap(({ cells }) => cells.map((cell) => [cell, measured(cell)] as const)));
  const widths = columnWidths([...sizes.values()], alignments.length, GAP, ROOM);
  if (spannedWidth(widths, { column: 0, columnSpan: widths.length }, GAP) > ROOM) return asRecords(table, inlines);
  const wraps = (cell: TableCell): boolean => (sizes.get(cell)?.most ?? 0) > spannedWidth(widths, cell, GAP);
  const wrapping = new Set([...sizes.keys()].filter(wraps).map(({ column }) => column));
  const isBoxed = wrapping.size > 0 || [...sizes.keys()].some(({ columnSpan, rowSpan }) => columnSpan * rowSpan > 1);

  const formats: string[] = [];
  let data = '';
  let keys: string[] = [];
  rows.forEach(({ isHeader, cells }, row) => {
    // A column in which no cell starts is covered from above or from the left, as it was in the row before.
    keys = alignments.map((_, column) => (keys[column] === 's' ? 's' : '^'));
    const entries = keys.map(() => '');
    for (const cell of cells) {
      const { column, columnSpan } = cell;
      const width = wrapping.has(column) && columnSpan === 1 ? `w(${widths[column]}n)` : '';
      keys.fill('s', column, column + columnSpan)[column] = KEYS[alignments[column]] + (isHeader ? 'B' : '') + width;
      entries[column] = entryOf(inlines.text(cell.children), wraps(cell));
    }
    formats.push(keys.join(' '));
    data += `${entries.filter((_, column) => keys[column] !== 's').join('\t') || '\\&'}\n`;
    if (!isBoxed && isHeader && !rows.at(row + 1)?.isHeader) data += '_\n';
  });
  // The last format holds for all later rows.
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();
  const body = `${formats.join('\n')}.\n${data}`;
  // Narrow text looks poor when it is justified, and on a terminal the bottom of a box takes the blank line after it.
  return isBoxed ? `.PP\n.na\n.TS\nallbox;\n${body}.TE\n.ad\n.sp\n` : `.PP\n.TS\n${body}.TE\n`;
}

function asRecords(table: Table, inlines: InlineWriter): string {
  const lineOf = (field: readonly Inline[]): string => inlines.text(field);
  return Array.from(recordsOf(table), (fields) => `.PP\n${textLines(fields.map(lineOf).join(LINE_BREAK))}`).join('');
}

function measured({ column, columnSpan, children }: TableCell): CellWidths {
  const text = plainText(children);
  const least = text.split(' ').reduce((widest, word) => Math.max(widest, displayWidth(word)), 0);
  return { column, columnSpan, least, most: displayWidth(text) };
}

/** `\&` keeps text such as `_`, `=` or `T}` from being taken for tbl's own. */
function entryOf(roff: string, wraps: boolean): string {
  if (!wraps && !/[\0\t\n]/.test(roff)) return /^(?!T[{}])[A-Za-z0-9]|^\\[&f]/.test(roff) ? roff : `\\&${roff}`;
  return `T{\n${textLines(roff).replace(/^T\}/gm, '\\&$&')}T}`;
}
