// The index in groups by letter, each term followed at once by its pages.
import { groupByLetter } from '../../../../document/index-letters.js';
import type { IndexEntry } from '../../../../document/model.js';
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
  const shown = entries.filter((entry) => placesOf(entry, tools).length > 0);
  const groups = shown.length < LETTERED_FROM ? [['', shown] as const] : groupByLetter(shown, tools.language);
  for (const [letter, group] of groups) {
    if (letter !== '') {
      const line = typesetter.begin(letterStyle).word(letter, group[0].position).line();
      flow.box(undefined, { tag: { role: 'H2' } }, () => (flow.addHeading([line])[0].spaceBefore *= 2));
    }
    for (const entry of group) {
      typesetter.begin(style).inlines(entry.term).word(',').space();
      addPageNumbers(placesOf(entry, tools), labelOf, tools);
      const lines = typesetter.lines(hang, flow.width, 0);
      flow.box(entry, {}, () => flow.addParagraph(lines, leading >> 1, leading));
    }
  }
}
