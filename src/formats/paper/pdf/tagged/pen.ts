import type { Fill, Frame, Picture } from '../../layout/frame.js';
import type { OperandWriter } from '../../operand-writer.js';
import { PdfPen } from '../content.js';
import { ARTIFACT_MARK, type Mark } from './tagger.js';

/** Keeps one of a page's two layers within marked content. */
class Marker {
  private open: Mark | undefined;

  constructor(private readonly out: OperandWriter) {}

  switchTo(mark: Mark | undefined): void {
    if (mark === this.open) return;
    if (this.open) this.out.ascii('EMC\n');
    this.out.ascii((this.open = mark) ?? '');
  }
}

export class TaggedPen extends PdfPen {
  private readonly shapeMarker = new Marker(this.shapes);
  private readonly textMarker = new Marker(this.out);
  private marks: readonly Mark[] = [];
  private next = 0;

  taggedPage(page: Frame, marks: readonly Mark[]): Uint8Array {
    this.marks = marks;
    this.next = 0;
    return this.page(page);
  }

  protected override draw(page: Frame): void {
    super.draw(page);
    this.shapeMarker.switchTo(undefined);
    this.textMarker.switchTo(undefined);
  }

  protected override fill(fill: Fill, x: number, y: number): void {
    this.shapeMarker.switchTo(ARTIFACT_MARK);
    super.fill(fill, x, y);
  }

  protected override picture(picture: Picture, x: number, y: number): void {
    this.shapeMarker.switchTo(this.marks[this.next++]);
    super.picture(picture, x, y);
  }

  protected override startText(x: number, y: number): void {
    this.textMarker.switchTo(this.marks[this.next++]);
    super.startText(x, y);
  }
}
