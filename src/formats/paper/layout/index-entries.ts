import type { IndexEntry } from '../../../document/model.js';
import type { Flow } from './flow.js';
import type { Place } from './frame.js';
import type { PageLabel, Tools } from './tools.js';

/** Adds a term and its page numbers, which share its last line if they fit there. */
export function addIndexEntry(flow: Flow, entry: IndexEntry, labelOf: PageLabel, tools: Tools): void {
  const { typesetter, styles, geometry } = tools;
  const places = placesOf(entry, tools);
  if (places.length === 0) return;

  const lines = typesetter.begin(styles.body).inlines(entry.term).separate().lines(0, flow.width, 0, 'left');
  typesetter.begin(styles.body);
  addPageNumbers(places, labelOf, tools);
  const numbers = typesetter.lines(0, flow.width, 0, 'right');

  const last = lines[lines.length - 1];
  if (numbers.length === 1 && last.width + geometry.length('paper-index-minsep') < numbers[0].items[0].x) {
    numbers[0].prepend(last);
    lines.pop();
  }
  flow.box(entry, {}, () => flow.addParagraph(lines.concat(numbers), geometry.leading));
}

/** The first on each page that has any. */
export function placesOf({ marks }: IndexEntry, { typesetter }: Tools): Place[] {
  const onPage = new Map<number, Place>();
  for (const mark of marks) {
    const place = typesetter.placeOf(mark);
    if (place.page > 0 && !onPage.has(place.page)) onPage.set(place.page, place);
  }
  // A mark in a footnote or a table can come on a later page than the next one.
  return [...onPage.values()].sort((a, b) => a.page - b.page);
}

export function addPageNumbers(places: readonly Place[], labelOf: PageLabel, { typesetter }: Tools): void {
  places.forEach((place, index) => {
    if (index > 0) typesetter.word(',').space();
    const number = labelOf(place.page);
    typesetter.openLink(place, number).word(number).closeLink();
  });
}
