import type { Inline, Table, TableCell, TableRow } from '../../../src/index.js';
import { escapeLineStart } from './escape.js';
import type { InlineWriter } from './inlines.js';

const DELIMITERS = { left: '---', centre: ':-:', right: '--:' };
const ALIGNMENTS = { left: '', centre: ' align="center"', right: ' align="right"' };

/** Markdown that means the same as HTML. */
const ONLY_WORDS = /^[^\\`*_[<>&]*$/;

export function writeTable(table: Table, inlines: InlineWriter): string {
  const hasSpans = table.rows.some(({ cells }) => cells.length < table.alignments.length);
  return hasSpans ? asHtml(table, inlines) : withPipes(table, inlines);
}

/** Such a table has exactly one header row, so that may be empty, and any others are in bold. */
function withPipes({ alignments, rows }: Table, inlines: InlineWriter): string {
  const textsOf = (row: TableRow): string[] =>
    row.cells.map((cell) => inlines.writeCell(row.isHeader && row !== rows[0] ? strong(cell) : cell.children));
  const lines = rows.map(textsOf);
  if (!rows.at(0)?.isHeader) lines.unshift(alignments.map(() => ''));
  lines.splice(
    1,
    0,
    alignments.map((alignment) => DELIMITERS[alignment]),
  );
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function strong({ position, children }: TableCell): Inline[] {
  return [{ kind: 'styled', position, style: 'strong', children }];
}

function asHtml({ alignments, rows }: Table, inlines: InlineWriter): string {
  function writeCell({ column, columnSpan, rowSpan, children }: TableCell, tag: string): string {
    const spans = (columnSpan > 1 ? ` colspan="${columnSpan}"` : '') + (rowSpan > 1 ? ` rowspan="${rowSpan}"` : '');
    const text = inlines.write(children);
    // Within HTML, only what stands between blank lines is Markdown.
    const content = ONLY_WORDS.test(text) ? text : `\n\n${escapeLineStart(text)}\n\n`;
    return `<${tag}${spans}${ALIGNMENTS[alignments[column]]}>${content}</${tag}>\n`;
  }
  const writeRow = ({ isHeader, cells }: TableRow): string =>
    `<tr>\n${cells.map((cell) => writeCell(cell, isHeader ? 'th' : 'td')).join('')}</tr>\n`;
  return `<table>\n${rows.map(writeRow).join('')}</table>`;
}
