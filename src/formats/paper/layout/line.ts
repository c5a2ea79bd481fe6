import { BLACK, Frame, type Fill, type LinkArea, type Place } from './frame.js';

/** A frame of one line. Its height reaches down to the baseline, and its width to where its text ends. */
export class Line extends Frame {
  /** A link over the whole height of the text, descenders included. */
  link(left: number, right: number, target: LinkArea['target']): LinkArea {
    const { height } = this;
    return { kind: 'link', x: left, y: Math.round(height / 5), width: right - left, height, target };
  }

  addPlace(place: Place): void {
    this.items.push({ kind: 'anchor', x: 0, y: 0, place });
  }

  moveRight(distance: number): this {
    for (const item of this.items) item.x += distance;
    this.width += distance;
    return this;
  }

  /** Takes in the text of a line of the same height that stands to its left. */
  prepend(other: Line): void {
    this.items = other.items.concat(this.items);
  }
}

/** A black bar whose top is at `y`. */
export function rule(y: number, width: number, thickness: number): Fill {
  return { kind: 'fill', x: 0, y, width, height: thickness, colour: BLACK };
}
