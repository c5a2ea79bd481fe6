// The content stream of a page.
import { BLACK, type Colour, type Fill, type Frame, type Picture } from '../layout/frame.js';
import type { Layout } from '../layout/model.js';
import { OperandWriter } from '../operand-writer.js';
import { Pen } from '../pen.js';
import type { PdfPictures } from './pictures.js';

export class PdfPen extends Pen {
  /** Shapes cannot be drawn within a text object, so they all go under one that holds the page's text. */
  protected readonly shapes = new OperandWriter();
  protected readonly out = new OperandWriter();
  private x = 0;
  private y = 0;
  /** Whether an array of strings and kerns has been opened. */
  private isShowing = false;

  constructor(
    layout: Layout,
    private readonly pictures: PdfPictures | undefined,
  ) {
    super(layout);
  }

  page(page: Frame): Uint8Array {
    const { shapes, out } = this;
    shapes.length = out.length = this.x = this.y = 0;
    out.ascii('BT\n');
    this.draw(page);
    return Buffer.concat([shapes.toBytes(), out.ascii('ET').toBytes()]);
  }

  protected fill(fill: Fill, x: number, y: number): void {
    if (fill.corners)
      this.shapes.ascii('q ').colour(fill.colour).ascii('rg ').polygon(fill.corners, x, y, 'm', 'l').ascii('f Q\n');
    else if (fill.colour === BLACK) this.shapes.rectangle(fill, x, y).ascii('re f\n');
    else this.shapes.ascii('q ').colour(fill.colour).ascii('rg ').rectangle(fill, x, y).ascii('re f Q\n');
  }

  protected picture(picture: Picture, x: number, y: number): void {
    this.shapes.ascii(this.pictures?.operators(picture, x, y) ?? '');
  }

  protected setColour(colour: Colour): void {
    this.out.colour(colour).ascii('rg\n');
  }

  protected startText(x: number, y: number): void {
    this.out.points(x - this.x).points(y - this.y);
    this.out.ascii('Td\n');
    this.x = x;
    this.y = y;
  }

  protected endText(): void {
    this.endShowing();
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
