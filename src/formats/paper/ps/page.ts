// What a page shows, in the terms of the prologue.
import type { Colour, Fill, Frame, Picture } from '../layout/frame.js';
import type { Layout } from '../layout/model.js';
import { LONGEST_ESCAPE, type OperandWriter } from '../operand-writer.js';
import { Pen } from '../pen.js';
import type { PostScriptPictures } from './pictures.js';

/** This leaves room for the operators that may follow, within the 255 that the conventions allow. */
const LINE_LENGTH = 200;

export class PostScriptPen extends Pen {
  private lineStart = 0;
  /** Whether a string lies on the stack, waiting to learn if a kern follows it. */
  private hasString = false;

  constructor(
    layout: Layout,
    private readonly out: OperandWriter,
    private readonly pictures: PostScriptPictures | undefined,
  ) {
    super(layout);
  }

  page(page: Frame): void {
    this.out.ascii('0 W\n');
    this.draw(page);
  }

  protected fill(fill: Fill, x: number, y: number): void {
    if (fill.corners) {
      this.out.ascii('gsave newpath ').colour(fill.colour).ascii('setrgbcolor ');
      this.out.polygon(fill.corners, x, y, 'M', 'lineto').ascii('fill grestore\n');
    } else if (fill.colour === this.colour) this.out.rectangle(fill, x, y).ascii('R\n');
    else this.out.ascii('gsave ').colour(fill.colour).ascii('setrgbcolor ').rectangle(fill, x, y).ascii('R grestore\n');
  }

  protected picture(picture: Picture, x: number, y: number): void {
    this.pictures?.draw(this.out, picture, x, y);
  }

  protected setColour(colour: Colour): void {
    this.out.colour(colour).ascii('setrgbcolor\n');
  }

  protected startText(x: number, y: number): void {
    this.lineStart = this.out.length;
    this.out.points(x).points(y).ascii('M');
  }

  protected endText(): void {
    this.showString().ascii('\n');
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

  private showString(): OperandWriter {
    if (this.hasString) this.out.ascii('S');
    this.hasString = false;
    return this.out;
  }
}
