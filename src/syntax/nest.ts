import { LIMITS, nestingProblem } from '../diagnostics/limits.js';
import type { Position, Report } from '../diagnostics/problem.js';
import { paragraphCommand } from './commands/registry.js';
import type { Opening, Segment } from './segment.js';
import type { ParsedBlock, ParsedTable, ParsedTableRow } from './tree.js';

/** Joins a document's segments into one tree: rows into tables, and what stands between braces into its command. */
export function nest(segments: readonly Pick<Segment, 'blocks'>[], report: Report): ParsedBlock[] {
  const outer: { readonly opening: Opening; readonly blocks: ParsedBlock[] }[] = [];
  let blocks: ParsedBlock[] = [];
  /** Braces past the limit, whose paragraphs stay where they are. */
  let ignored = 0;

  function close(end?: Position): void {
    const container = outer.pop();
    if (!container) return;
    const { command, position } = container.opening;
    paragraphCommand(command)?.close?.(container.blocks, blocks, { position, end: end ?? container.opening.end });
    blocks = container.blocks;
  }

  /** The table that the last row went into. Unlike one from a segment, it is ours to change. */
  let table: (ParsedTable & { end?: Position; rows: ParsedTableRow[] }) | undefined;

  function addRow(row: ParsedTableRow): void {
    const last = blocks.at(-1);
    if (!table || last !== table) {
      if (last?.kind === 'table') blocks.pop();
      table =
        last?.kind === 'table'
          ? { ...last, rows: [...last.rows] }
          : { kind: 'table', position: row.position, rows: [] };
      blocks.push(table);
    }
    table.rows.push(row);
    table.end = row.end;
  }

  for (const segment of segments) {
    for (const block of segment.blocks) {
      if (block.kind === 'close') {
        if (ignored > 0) ignored--;
        else close(block.end);
      } else if (block.kind === 'tableRow') {
        addRow(block);
      } else if (block.kind !== 'open') {
        blocks.push(block);
      } else if (outer.length < LIMITS.nesting) {
        outer.push({ opening: block, blocks });
        blocks = [];
      } else if (ignored++ === 0) {
        report(nestingProblem(block.position));
      }
    }
  }
  while (outer.length > 0) close();
  return blocks;
}
