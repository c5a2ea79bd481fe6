import type { Inline, Table, TableCell, TableRow } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { Detail, type InlineWriter } from '../markup/inlines.js';
import type { Styling } from './styling.js';

/** A cell with more characters holds prose, which is better scrolled to than squeezed to a word a line. */
const LONGEST_SHORT_CELL = 30;

interface Naming {
  readonly label?: readonly Inline[];
  /** HTML, for a caption within the table. */
  readonly caption?: string;
}

export function writeTable(writer: InlineWriter, styling: Styling, table: Table, naming: Naming = {}): string {
  const { dialect, encoding, settings } = writer.site;
  const name = naming.label
    ? writer.write(naming.label, Detail.text).replaceAll('"', '&quot;')
    : encoding.attribute(settings['table-text']);
  let html = naming.caption ? `<caption${styling.classes('caption')}>${naming.caption}</caption>\n` : '';
  const groups = groupsOf(withoutEmptyRows(table.rows));
  for (const rows of groups) {
    const tag = rows === groups[0] && groups.length > 1 && rows[0].isHeader ? 'thead' : 'tbody';
    let group = '';
    for (const row of rows) {
      const scope = tag === 'tbody' && row.cells[0].columnSpan === table.alignments.length ? 'rowgroup' : 'col';
      const cells = row.cells.map((cell) => writeCell(writer, styling, table, cell, row.isHeader ? scope : undefined));
      group += `<tr>${cells.join('')}</tr>\n`;
    }
    html += dialect.hasClasses ? `<${tag}>\n${group}</${tag}>\n` : group;
  }

  if (!dialect.hasClasses) return `<table border="1" cellpadding="4" cellspacing="0">\n${html}</table>\n`;
  const summary = settings.version === 'iso-html' ? ` summary="${name}"` : '';
  // What scrolls must take the focus, and so needs a name.
  const focus = dialect.isHtml5 ? ` role="group" aria-label="${name}" tabindex="0"` : '';
  const frame = styling.classes('table') + focus + styling.inFragment('overflow-x:auto');
  return `<div${frame}><table${summary}>\n${html}</table></div>\n`;
}

function writeCell(writer: InlineWriter, styling: Styling, table: Table, cell: TableCell, scope?: string): string {
  const { hasClasses } = writer.site.dialect;
  const { column, columnSpan, rowSpan, children } = cell;
  const tag = scope && children.length > 0 ? 'th' : 'td';
  const alignment = table.alignments[column];
  const side = alignment === 'centre' ? 'center' : alignment;
  let attributes = tag === 'th' && hasClasses ? ` scope="${scope}"` : '';
  if (columnSpan > 1) attributes += ` colspan="${columnSpan}"`;
  if (rowSpan > 1) attributes += ` rowspan="${rowSpan}"`;
  attributes += styling.classes(side !== 'left' && side, plainText(children).length > LONGEST_SHORT_CELL && 'prose');
  if (side !== 'left' || tag === 'th')
    attributes += hasClasses
      ? styling.inFragment(`text-align:${side === 'left' ? 'start' : side}`)
      : ` align="${side}"`;
  return `<${tag}${attributes}>${writer.write(children)}</${tag}>`;
}

/** The header rows at the top, and then a group for the body and for each later run of header rows. */
function groupsOf(rows: readonly TableRow[]): TableRow[][] {
  const groups: TableRow[][] = [];
  rows.forEach((row, index) => {
    const isChange = index === 0 || row.isHeader !== rows[index - 1].isHeader;
    const endsHead = groups.length === 1 && rows[0].isHeader;
    if (index === 0 || (isChange && (row.isHeader || endsHead))) groups.push([]);
    groups[groups.length - 1].push(row);
  });
  return groups;
}

/** HTML allows no row in which no cell starts. */
function withoutEmptyRows(rows: readonly TableRow[]): readonly TableRow[] {
  const keptBefore = [0];
  rows.forEach(({ cells }, index) => keptBefore.push(keptBefore[index] + Math.sign(cells.length)));
  if (keptBefore[rows.length] === rows.length) return rows;
  return rows.flatMap((row, index) => {
    const cells = row.cells.map((cell) => ({ ...cell, rowSpan: keptBefore[index + cell.rowSpan] - keptBefore[index] }));
    return cells.length > 0 ? { ...row, cells } : [];
  });
}
