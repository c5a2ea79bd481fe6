import type { IndexEntry } from '../../../document/model.js';
import type { Tools } from './body.js';
import type { Column } from './column.js';
import type { Place } from './model.js';

/** Adds a term and its page numbers, which share its last line if they fit there. */
export function addIndexEntry(column: Column, { term, marks }: IndexEntry, tools: Tools): void {
  const { typesetter, styles, geometry } = tools;
  const { left } = geometry;
  const right = left + geometry.columnWidth;
  const places: Place[] = [];
  for (const mark of marks) {
    const place = typesetter.placeOf(mark);
    if (place.page > (places.at(-1)?.page ?? 0)) places.push(place);
  }
  if (places.length === 0) return;

  const lines = typesetter.begin(styles.body).inlines(term).lines(left, right, left, 'left');
  typesetter.begin(styles.body);
  places.forEach((place, index) => {
    if (index > 0) typesetter.word(',').space();
    typesetter.galley.openLink(place);
    typesetter.word(String(place.page)).galley.closeLink();
  });
  const numbers = typesetter.lines(left, right, left, 'right');

  const last = lines[lines.length - 1];
  if (numbers.length === 1 && last.right + geometry.length('paper-index-minsep') < numbers[0].spans[0].left) {
    numbers[0].prepend(last);
    lines.pop();
  }
  column.addParagraph(lines.concat(numbers), geometry.leading);
}
