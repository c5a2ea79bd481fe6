// A picture within a paragraph is an ink that covers one glyph, which is never shown.
import { countWhile } from '../../../runtime/arrays.js';
import type { Picture } from './frame.js';
import type { InkChange } from './ink.js';
import { Line } from './line.js';

export function scaledDown(picture: Picture, scale: number): Picture {
  if (scale >= 1) return picture;
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
  return { ...picture, width, height };
}

/** Shrinks those that are wider than `room`. If there are any, gives the width lost before an offset in the stream. */
export function shrinkPictures(changes: InkChange[], room: number): ((offset: number) => number) | undefined {
  const offsets: number[] = [];
  const losses = [0];
  changes.forEach((change, index) => {
    const { ink, offset, width } = change;
    const lost = losses[offsets.length];
    const picture = ink.picture && scaledDown(ink.picture, room / ink.picture.width);
    if (lost > 0 || picture !== ink.picture)
      changes[index] = { ...change, ink: { ...ink, picture }, width: width - lost };
    if (!picture || !ink.picture || picture === ink.picture) return;
    offsets.push(offset);
    losses.push(lost + ink.picture.width - picture.width);
  });
  if (offsets.length === 0) return undefined;
  return (offset) => losses[countWhile(offsets.length, (index) => offsets[index] < offset)];
}

/** To justify the line before such a picture would tear its words apart. */
export function hasWidePicture(changes: readonly InkChange[], room: number): boolean {
  return changes.some(({ ink }) => ink.picture !== undefined && ink.picture.width > room / 5);
}

/** Makes a line as high as its pictures, and stretches the links on them to match. */
export function grownForPictures(line: Line): Line {
  const pictures = line.items.filter((item) => item.kind === 'picture');
  const growth = pictures.reduce((most, { height }) => Math.max(most, height - line.height), 0);
  if (growth === 0) return line;
  const items = line.items.map((item) => {
    const isOnPicture = item.kind === 'link' && pictures.some(({ x }) => x >= item.x && x < item.x + item.width);
    return isOnPicture ? { ...item, height: item.height + growth } : Object.assign(item, { y: item.y + growth });
  });
  return new Line(line.width, line.height + growth, items);
}
