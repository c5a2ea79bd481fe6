// Puts lines on pages.
import type { Geometry } from './geometry.js';
import type { Line } from './model.js';
import { breakPages } from './page-breaks.js';

export class Pages {
  readonly all: Line[][] = [];

  constructor(private readonly geometry: Geometry) {}

  /** Starts a new page, and fills as many as `lines` need. */
  addChapter(lines: readonly Line[]): void {
    const { top, bottom } = this.geometry;
    const ends = breakPages(lines, { height: top - bottom, shortCount: 0, shortHeight: 0 });
    ends.forEach((end, page) => {
      const start = ends[page - 1] ?? 0;
      this.all.push([]);
      this.fill(lines.slice(start, end), top, page === 0, end < lines.length);
    });
  }

  /** Sets `lines`, which lie in the first column, in `count` columns under a heading. */
  addColumns(heading: readonly Line[], lines: readonly Line[], count: number): void {
    const { top, bottom, columnWidth } = this.geometry;
    const pitch = columnWidth + this.geometry.length('paper-index-gutter');
    this.all.push([]);
    const firstTop = this.fill(heading, top, true, false);
    const ends = breakPages(lines, { height: top - bottom, shortCount: count, shortHeight: firstTop - bottom });
    ends.forEach((end, column) => {
      if (column > 0 && column % count === 0) this.all.push([]);
      const moved = lines.slice(ends[column - 1] ?? 0, end).map((line) => line.moveRight((column % count) * pitch));
      this.fill(moved, column < count ? firstTop : top, false, end < lines.length);
    });
  }

  /**
   * Adds `lines` to the last page from `top` down, and gives the height at which more could follow. Stretching widens
   * every space between lines by the same factor, until the last line is on the bottom margin.
   */
  private fill(lines: readonly Line[], top: number, keepsTopSpace: boolean, stretches: boolean): number {
    const spaceAbove = (index: number): number => {
      if (index > 0) return lines[index - 1].spaceAfter + lines[index].spaceBefore;
      return keepsTopSpace ? lines[0].spaceBefore : 0;
    };
    let space = 0;
    let room = top - this.geometry.bottom;
    lines.forEach((line, index) => {
      space += spaceAbove(index);
      room -= line.height;
    });
    const factor = stretches && space > 0 && room > space ? room / space : 1;

    const page = this.all[this.all.length - 1];
    let level = top;
    lines.forEach((line, index) => {
      level -= spaceAbove(index) * factor + line.height;
      line.baseline = Math.round(level);
      for (const place of line.places ?? []) {
        place.page = this.all.length;
        place.top = line.baseline + line.height;
      }
      page.push(line);
    });
    return Math.round(level) - (lines.at(-1)?.spaceAfter ?? 0);
  }
}
