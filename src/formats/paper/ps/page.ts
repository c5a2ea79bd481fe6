// What a page shows, in the terms of the prologue.
import { Pen } from '../layout/glyph-stream.js';
import type { Layout, Line } from '../layout/model.js';
import { LONGEST_ESCAPE, type PageWriter } from '../page-writer.js';

/** This leaves room for the operators that may follow, within the 255 that the conventions allow. */
const LINE_LENGTH = 200;

export class PostScriptPen extends Pen {
  private lineStart = 0;
  /** Whether a string lies on the stack, waiting to learn if a kern follows it. */
  private hasString = false;

  constructor(
    layout: Layout,
    private readonly out: PageWriter,
  ) {
    super(layout);
  }

  page(lines: readonly Line[]): void {
    const out = this.out.ascii('0 W\n');
    this.forgetState();
    for (const { spans, rule, baseline } of lines) {
      for (const span of spans) {
        this.lineStart = out.length;
        out.points(span.left).points(baseline).ascii('M');
        this.draw(span);
        this.showString().ascii('\n');
      }
      if (rule?.thickness) out.rectangle(rule, baseline).ascii('R\n');
    }
  }

  protected setFont(encoding: number, size: number): void {
    this.showString().ascii('/F').integer(encoding).ascii(' ').integer(size).ascii(' F');
  }

  protected setStretch(stretch: number): void {
    this.showString().ascii(' ').points(stretch).ascii('W');
  }

  protected show(codes: Uint8Array, start: number, end: number): void {
    const { out } = this;
    const mostCodes = LINE_LENGTH / LONGEST_ESCAPE;
    for (let at = start; at < end; at += mostCodes) {
      const stop = Math.min(end, at + mostCodes);
      if (this.showString().length - this.lineStart + (stop - at) * LONGEST_ESCAPE > LINE_LENGTH) {
        this.lineStart = out.ascii('\n').length;
      }
      out.codes(codes, at, stop);
      this.hasString = true;
    }
  }

  /** A kern always follows a glyph. */
  protected kern(amount: number): void {
    this.out.integer(amount).ascii(' K');
    this.hasString = false;
  }

  private showString(): PageWriter {
    if (this.hasString) this.out.ascii('S');
    this.hasString = false;
    return this.out;
  }
}
