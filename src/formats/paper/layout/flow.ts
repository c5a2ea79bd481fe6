// Material waits in a flow until it is put on pages. A page can end between any two slices, so a box that holds several
// can split, and becomes one frame on each page that it touches.
import { Frame, type Leaf, type Origin, type Tag } from './frame.js';
import type { Geometry } from './geometry.js';
import { PENALTY, type Spacing } from './page-breaks.js';

export interface BoxStyle {
  /** From the sides of the box around it. */
  readonly left?: number;
  readonly right?: number;
  /** Room within its top and bottom. Where a page cuts the box, the room lies in the margin. */
  readonly above?: number;
  readonly below?: number;
  /** What lies behind the part of it that is on one page. */
  readonly background?: (width: number, height: number) => Leaf[];
  /** What lies over that part. */
  readonly outline?: (width: number, height: number) => Leaf[];
  /** The least space above and below it. */
  readonly margin?: number;
  readonly tag?: Tag;
}

interface Box extends BoxStyle {
  readonly origin: Origin | undefined;
  readonly width: number;
}

/** A frame that is never split, such as a line. */
export class Slice implements Spacing {
  /** The room that the boxes which start with it take above it. */
  inset = 0;
  /** That of the frame, and of the room in the boxes that start or end with it. */
  height: number;
  penaltyBefore = 0;
  penaltyAfter = 0;
  /** Like a penalty that outweighs all others. Halibut's page breaks know of neither this nor the next. */
  keepsWithNext = false;
  /** Gives what goes above it if it starts a page. */
  repeatHeader: (() => Slice[]) | undefined = undefined;

  /** @param boxes Those that it lies in, from the outermost. */
  constructor(
    readonly frame: Frame,
    readonly boxes: readonly Box[],
    public spaceBefore: number,
    public spaceAfter: number,
  ) {
    this.height = frame.height;
  }
}

/** With all their spaces. */
export function heightOf(slices: readonly Slice[]): number {
  return slices.reduce((sum, { spaceBefore, height, spaceAfter }) => sum + spaceBefore + height + spaceAfter, 0);
}

/** The slices from one forced page break to the next, with the spaces between them and the cost of breaking there. */
export class Flow {
  readonly slices: Slice[] = [];
  private boxes: readonly Box[] = [];

  /** @param width That of the innermost open box, which is what frames are to be made for. */
  constructor(
    private readonly geometry: Geometry,
    public width = geometry.width,
  ) {}

  /** Puts what `addContents` adds into a box. */
  box(origin: Origin | undefined, style: BoxStyle, addContents: () => void): void {
    const { boxes, width, slices } = this;
    const { left = 0, right = 0, above = 0, below = 0, background, outline, margin, tag } = style;
    const start = slices.length;
    this.width -= left + right;
    this.boxes = boxes.concat({ origin, width: this.width, left, above, below, background, outline, tag });
    addContents();
    this.boxes = boxes;
    this.width = width;
    if (slices.length === start) return;
    const [first, last] = [slices[start], slices[slices.length - 1]];
    first.inset += above;
    first.height += above;
    last.height += below;
    if (margin === undefined) return;
    if (start > 0) first.spaceBefore = Math.max(first.spaceBefore, margin);
    last.spaceAfter = Math.max(last.spaceAfter, margin);
  }

  /** Adds lines that belong together, with `margin` above and below them. */
  addParagraph(lines: readonly Frame[], margin?: number, leading?: number): Slice[] {
    const added = this.add(lines, margin, leading);
    if (added.length === 1) return added;
    added[0].penaltyAfter += PENALTY.stranded;
    added[added.length - 1].penaltyBefore += PENALTY.stranded;
    return added;
  }

  addCode(lines: readonly Frame[], leading?: number): Slice[] {
    const added = this.addParagraph(lines, undefined, leading);
    for (const slice of added) {
      slice.penaltyBefore += PENALTY.code;
      slice.penaltyAfter += PENALTY.code;
    }
    return added;
  }

  addTerm(lines: readonly Frame[]): void {
    const added = this.addKept(lines, true);
    added[0].penaltyBefore = -PENALTY.term;
    added[added.length - 1].penaltyAfter = PENALTY.term;
  }

  addHeading(lines: readonly Frame[], leading?: number): Slice[] {
    const added = this.addKept(lines, true, undefined, leading);
    added[0].penaltyBefore = -PENALTY.heading;
    for (const slice of added) slice.penaltyAfter = PENALTY.heading;
    return added;
  }

  /** Adds lines that stay on one page, and perhaps with what follows. */
  addKept(lines: readonly Frame[], keepsWithNext: boolean, margin?: number, leading?: number): Slice[] {
    const added = this.add(lines, margin, leading);
    for (const slice of added) slice.keepsWithNext = true;
    added[added.length - 1].keepsWithNext = keepsWithNext;
    return added;
  }

  addSlice(frame: Frame, spaceBefore: number, spaceAfter: number): Slice {
    const slice = new Slice(frame, this.boxes, spaceBefore, spaceAfter);
    this.slices.push(slice);
    return slice;
  }

  private add(
    frames: readonly Frame[],
    margin = this.geometry.paragraphSpacing >> 1,
    leading = this.geometry.leading,
  ): Slice[] {
    const space = leading >> 1;
    const added = frames.map((frame) => new Slice(frame, this.boxes, space, space));
    added[0].spaceBefore = this.slices.length === 0 ? 0 : margin;
    added[added.length - 1].spaceAfter = margin;
    for (let at = 0; at < added.length; at++) this.slices.push(added[at]);
    return added;
  }
}

/** Makes the frames of the boxes that hold some slices, once each slice's frame has its `y` on their page. */
export function framesOf(slices: readonly Slice[], start = 0, end = slices.length, depth = 0): Frame[] {
  // Most boxes hold a few lines, and an array that grows by itself takes room for many.
  const frames = new Array<Frame>(end - start);
  let count = 0;
  for (let from = start, to = from + 1; from < end; from = to++) {
    const { boxes, frame } = slices[from];
    if (depth === boxes.length) {
      frames[count++] = frame;
      continue;
    }
    while (to < end && slices[to].boxes.at(depth) === boxes[depth]) to++;
    frames[count++] = enclose(boxes[depth], framesOf(slices, from, to, depth + 1));
  }
  if (count < frames.length) frames.length = count;
  return frames;
}

function enclose(box: Box, contents: Frame[]): Frame {
  const { origin, width, left = 0, above = 0, below = 0, background, outline, tag } = box;
  const top = contents[0].y - above;
  const last = contents[contents.length - 1];
  const height = last.y + last.height + below - top;
  for (const inner of contents) inner.y -= top;
  const frame = new Frame(
    width,
    height,
    background ? [...background(width, height), ...contents] : contents,
    origin,
    tag,
  );
  if (outline) frame.items.push(...outline(width, height));
  frame.x = left;
  frame.y = top;
  return frame;
}
