import { BLACK, Frame, type Colour, type Fill, type LinkArea, type Tag } from './frame.js';

/** A frame of one line. Its height reaches down to the baseline, and its width to where its text ends. */
export class Line extends Frame {
  /** A link over the whole height of the text, descenders included. */
  link(left: number, right: number, target: LinkArea['target'], tag?: Tag): LinkArea {
    const { height } = this;
    return { kind: 'link', x: left, y: Math.round(height / 5), width: right - left, height, target, tag };
  }

  moveRight(distance: number): this {
    for (const item of this.items) item.x += distance;
    this.width += distance;
    return this;
  }

  centre(width: number): this {
    return this.moveRight(Math.max(0, width - this.width) >> 1);
  }

  /** Takes in the text of a line no higher than this that stands to its left. */
  prepend(other: Line): void {
    for (const item of other.items) item.y += this.height - other.height;
    this.items = other.items.concat(this.items);
  }

  /** Takes in a bullet or a number, which is in its place already. */
  addLabel(label: Line): void {
    label.tag = { role: 'Lbl' };
    label.y = this.height - label.height;
    this.items.unshift(label);
  }
}

/** A bar whose top is at `y`. */
export function rule(y: number, width: number, thickness: number, colour: Colour = BLACK): Fill {
  return { kind: 'fill', x: 0, y, width, height: thickness, colour };
}
