// The content stream of a page.
import { Pen } from '../layout/glyph-stream.js';
import type { Line } from '../layout/model.js';
import { PageWriter } from '../page-writer.js';

export class PdfPen extends Pen {
  private readonly out = new PageWriter();
  /** Whether an array of strings and kerns has been opened. */
  private isShowing = false;

  page(lines: readonly Line[]): Uint8Array {
    const { out } = this;
    out.length = 0;
    this.forgetState();
    for (const { rule, baseline } of lines) {
      if (rule?.thickness) out.rectangle(rule, baseline).ascii('re f\n');
    }
    out.ascii('BT\n');
    let x = 0;
    let y = 0;
    for (const { spans, baseline } of lines) {
      for (const span of spans) {
        out.points(span.left - x).points(baseline - y);
        out.ascii('Td\n');
        x = span.left;
        y = baseline;
        this.draw(span);
        this.endShowing();
      }
    }
    return out.ascii('ET').toBytes();
  }

  protected setFont(encoding: number, size: number): void {
    this.endShowing();
    this.out.ascii('/F').integer(encoding).ascii(' ').integer(size).ascii(' Tf\n');
  }

  protected setStretch(stretch: number): void {
    this.endShowing();
    this.out.points(stretch).ascii('Tw\n');
  }

  protected show(codes: Uint8Array, start: number, end: number): void {
    if (!this.isShowing) this.out.ascii('[');
    this.isShowing = true;
    this.out.codes(codes, start, end);
  }

  /** A kern always follows a glyph, so the array is open. */
  protected kern(amount: number): void {
    this.out.integer(-amount);
  }

  private endShowing(): void {
    if (this.isShowing) this.out.ascii(']TJ\n');
    this.isShowing = false;
  }
}
