import type { IndexEntry } from '../../../document/model.js';
import type { Flow } from './flow.js';
import type { Place } from './frame.js';
import type { Tools } from './tools.js';

/** Adds a term and its page numbers, which share its last line if they fit there. */
export function addIndexEntry(flow: Flow, entry: IndexEntry, tools: Tools): void {
  const { typesetter, styles, geometry } = tools;
  const places: Place[] = [];
  for (const mark of entry.marks) {
    const place = typesetter.placeOf(mark);
    if (place.page > (places.at(-1)?.page ?? 0)) places.push(place);
  }
  if (places.length === 0) return;

  const lines = typesetter.begin(styles.body).inlines(entry.term).lines(0, flow.width, 0, 'left');
  typesetter.begin(styles.body);
  places.forEach((place, index) => {
    if (index > 0) typesetter.word(',').space();
    const number = String(place.page);
    typesetter.openLink(place, number).word(number).closeLink();
  });
  const numbers = typesetter.lines(0, flow.width, 0, 'right');

  const last = lines[lines.length - 1];
  if (numbers.length === 1 && last.width + geometry.length('paper-index-minsep') < numbers[0].items[0].x) {
    numbers[0].prepend(last);
    lines.pop();
  }
  flow.box(entry, {}, () => flow.addParagraph(lines.concat(numbers), geometry.leading));
}
