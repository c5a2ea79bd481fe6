import type { Geometry } from './geometry.js';
import type { Line } from './model.js';
import { PENALTY } from './page-breaks.js';

/** The lines from one forced page break to the next, with the spaces between them and the cost of breaking there. */
export class Column {
  readonly lines: Line[] = [];

  constructor(private readonly geometry: Geometry) {}

  /** Adds lines that belong together, with `margin` above and below them. */
  addParagraph(lines: readonly Line[], margin?: number): void {
    this.add(lines, margin);
    if (lines.length === 1) return;
    lines[0].penaltyAfter += PENALTY.stranded;
    lines[lines.length - 1].penaltyBefore += PENALTY.stranded;
  }

  addCode(lines: readonly Line[]): void {
    for (const line of lines) line.penaltyBefore = line.penaltyAfter = PENALTY.code;
    this.addParagraph(lines);
  }

  addTerm(lines: readonly Line[]): void {
    this.add(lines);
    lines[0].penaltyBefore = -PENALTY.term;
    lines[lines.length - 1].penaltyAfter = PENALTY.term;
  }

  addHeading(lines: readonly Line[]): void {
    this.add(lines);
    lines[0].penaltyBefore = -PENALTY.heading;
    for (const line of lines) line.penaltyAfter = PENALTY.heading;
  }

  /** Adds the heading of a chapter, with the space above it and the rule below. */
  addOpening(lines: readonly Line[]): void {
    const { geometry } = this;
    const depth = geometry.length('paper-chapter-underline-depth');
    const thickness = geometry.length('paper-chapter-underline-thickness');
    const last = lines[lines.length - 1];
    this.addHeading(lines);
    lines[0].spaceBefore = geometry.length('paper-chapter-top-space');
    last.spaceAfter += depth + thickness;
    last.rule = { left: geometry.left, right: geometry.right, depth, thickness };
  }

  private add(lines: readonly Line[], margin = this.geometry.paragraphSpacing >> 1): void {
    for (const line of lines) {
      line.spaceBefore = line.spaceAfter = this.geometry.leading >> 1;
      this.lines.push(line);
    }
    lines[0].spaceBefore = lines[0] === this.lines[0] ? 0 : margin;
    lines[lines.length - 1].spaceAfter = margin;
  }
}
