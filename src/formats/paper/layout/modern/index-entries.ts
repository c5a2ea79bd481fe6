// The index in groups by letter, each term followed at once by its pages.
import type { IndexEntry } from '../../../../document/model.js';
import { plainText } from '../../../../document/plain-text.js';
import type { Flow } from '../flow.js';
import { POINT } from '../frame.js';
import { addPageNumbers, placesOf } from '../index-entries.js';
import { scaled } from '../styles.js';
import type { PageLabel, Tools } from '../tools.js';

const SCALE = 0.9;
/** A shorter index needs no letters. */
const LETTERED_FROM = 25;

export function addIndex(flow: Flow, entries: readonly IndexEntry[], labelOf: PageLabel, tools: Tools): void {
  const { typesetter, styles, geometry, look } = tools;
  const style = scaled(styles.body, SCALE);
  const leading = Math.round(geometry.leading * 0.75);
  const hang = Math.min(1.5 * style.size * POINT, flow.width >> 2);
  const letterStyle = { ...styles.section(1), colour: look.accent };
  let lastLetter = '';
  for (const entry of entries) {
    const places = placesOf(entry, tools);
    if (places.length === 0) continue;
    const letter = entries.length < LETTERED_FROM ? '' : initialOf(entry);
    if (letter !== lastLetter && letter !== '') {
      const line = typesetter.begin(letterStyle).word(letter, entry.position).line();
      flow.box(undefined, { tag: { role: 'H2' } }, () => {
        flow.addHeading([line])[0].spaceBefore *= 2;
      });
    }
    lastLetter = letter;
    typesetter.begin(style).inlines(entry.term).word(',').space();
    addPageNumbers(places, labelOf, tools);
    const lines = typesetter.lines(hang, flow.width, 0);
    flow.box(entry, {}, () => flow.addParagraph(lines, leading >> 1, leading));
  }
}

function initialOf({ term }: IndexEntry): string {
  const [letter = ''] = /\p{LC}/u.exec(plainText(term)) ?? [];
  return letter.toUpperCase().normalize('NFD').slice(0, 1);
}
