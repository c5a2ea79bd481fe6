// What a page shows, in the terms of the prologue.
import { Pen } from '../layout/glyph-stream.js';
import type { Layout, Line } from '../layout/model.js';
import { needsBackslash, type PageWriter } from '../syntax.js';

/** With the longest that can follow it, a line of this length stays within the 255 that the conventions allow. */
const LINE_LENGTH = 160;
const LAST_PRINTABLE = 0x7e;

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
      if (!rule || rule.thickness === 0) continue;
      out.points(rule.left).points(baseline - rule.depth);
      out.points(rule.right - rule.left).points(rule.thickness);
      out.ascii('R\n');
    }
  }

  protected setFont(encoding: number, size: number): void {
    this.showString().ascii('/F').integer(encoding).ascii(' ').integer(size).ascii(' F');
  }

  protected setStretch(stretch: number): void {
    this.showString().ascii(' ').points(stretch).ascii('W');
  }

  protected show(codes: Uint8Array, start: number, end: number): void {
    const out = this.showString().ascii('(');
    for (let at = start; at < end; at++) {
      if (out.length - this.lineStart > LINE_LENGTH) {
        this.lineStart = out.ascii(')S\n').length;
        out.ascii('(');
      }
      const code = codes[at];
      if (code > LAST_PRINTABLE) out.ascii('\\').ascii(code.toString(8));
      else if (needsBackslash(code)) out.ascii('\\').u8(code);
      else out.u8(code);
    }
    out.ascii(')');
    this.hasString = true;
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
