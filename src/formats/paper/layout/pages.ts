// Puts flows on pages.
import { framesOf, type Flow, type Slice } from './flow.js';
import { Frame, visitLeaves } from './frame.js';
import type { Geometry } from './geometry.js';
import { breakPages } from './page-breaks.js';

export class Pages {
  readonly all: Frame[] = [];

  constructor(private readonly geometry: Geometry) {}

  addBlank(): void {
    this.all.push(new Frame(this.geometry.length('paper-page-width'), this.geometry.length('paper-page-height'), []));
  }

  /** Starts a new page, and fills as many as `flow` needs. */
  addChapter({ slices, width }: Flow): void {
    const { top, bottom } = this.geometry;
    const ends = breakPages(slices, { height: top - bottom, shortCount: 0, shortHeight: 0 });
    ends.forEach((end, page) => {
      const column = slices.slice(ends[page - 1] ?? 0, end);
      this.addBlank();
      this.space(column, top, page === 0, end < slices.length);
      this.addColumn(column, 0, width);
    });
  }

  /** Puts slices on the last page from `top` down, with their natural spaces. */
  addStack(slices: readonly Slice[], top: number, width: number, keepsTopSpace: boolean): void {
    this.space(slices, top, keepsTopSpace, false);
    this.addColumn(slices, 0, width);
  }

  /** Sets `flow` in `count` columns under a heading. */
  addColumns(heading: Flow, { slices, width }: Flow, count: number, stretches: boolean): void {
    const { top, bottom } = this.geometry;
    const pitch = width + this.geometry.length('paper-index-gutter');
    this.addBlank();
    const firstTop = this.space(heading.slices, top, true, false);
    this.addColumn(heading.slices, 0, heading.width);
    const ends = breakPages(slices, { height: top - bottom, shortCount: count, shortHeight: firstTop - bottom });
    ends.forEach((end, index) => {
      const column = slices.slice(ends[index - 1] ?? 0, end);
      if (index > 0 && index % count === 0) this.addBlank();
      this.space(column, index < count ? firstTop : top, false, stretches && end < slices.length);
      this.addColumn(column, (index % count) * pitch, width);
    });
  }

  /** Tells each place on the pages from `first` on where it is. */
  locatePlaces(first = 0): void {
    for (let index = first; index < this.all.length; index++) {
      visitLeaves(this.all[index], (leaf, _x, y) => {
        if (leaf.kind !== 'anchor') return;
        leaf.place.page = index + 1;
        leaf.place.top = y;
      });
    }
  }

  private addColumn(slices: readonly Slice[], indent: number, width: number): void {
    const page = this.all[this.all.length - 1];
    const column = new Frame(width, page.height, framesOf(slices));
    column.x = this.geometry.left + indent;
    page.items.push(column);
  }

  /**
   * Gives `slices` their places from `top` down, and returns the height at which more could follow. Stretching widens
   * every space between them by the same factor, until the last is on the bottom margin.
   */
  private space(slices: readonly Slice[], top: number, keepsTopSpace: boolean, stretches: boolean): number {
    const spaceAbove = (index: number): number => {
      if (index > 0) return slices[index - 1].spaceAfter + slices[index].spaceBefore;
      return keepsTopSpace ? slices[0].spaceBefore : 0;
    };
    let space = 0;
    let room = top - this.geometry.bottom;
    slices.forEach((slice, index) => {
      space += spaceAbove(index);
      room -= slice.height;
    });
    const factor = stretches && space > 0 && room > space ? room / space : 1;

    const pageHeight = this.geometry.length('paper-page-height');
    let level = top;
    slices.forEach(({ frame, height, inset }, index) => {
      level -= spaceAbove(index) * factor + height;
      frame.y = pageHeight - Math.round(level) - height + inset;
    });
    return Math.round(level) - (slices.at(-1)?.spaceAfter ?? 0);
  }
}
