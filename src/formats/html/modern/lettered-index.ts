import type { IndexEntry } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { IndexEntryWriter } from '../markup/index-entries.js';
import type { InlineWriter } from '../markup/inlines.js';
import { urlPart } from '../plan/names.js';

const NO_LETTER = '#';

/** The index in groups by initial letter, after a bar of links to the groups. */
export function writeLetteredIndex(writer: InlineWriter): string {
  const { document, encoding, settings } = writer.site;
  const groups = new Map<string, IndexEntry[]>();
  for (const entry of document.index) {
    if (entry.marks.length === 0) continue;
    const letter = initialOf(entry);
    const group = groups.get(letter);
    if (group) group.push(entry);
    else groups.set(letter, [entry]);
  }

  const entries = new IndexEntryWriter(writer);
  const tag = writer.page.depth === 0 ? 'h3' : 'h2';
  let bar = '';
  let lists = '';
  for (const [letter, group] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1))) {
    bar += `<a href="#index~${urlPart(letter)}">${letter}</a>\n`;
    lists += `<${tag} id="index~${letter}">${letter}</${tag}>\n<ul class="hb-index">\n`;
    for (const entry of group) lists += `<li>${entries.write(withOneMarkPerSection(entry))}</li>\n`;
    lists += '</ul>\n';
  }
  return `<nav class="hb-letters" aria-label="${encoding.attribute(settings['index-text'])}">\n${bar}</nav>\n${lists}`;
}

/** As in the index's order, what precedes the first letter does not count: `--help` is under H. */
function initialOf({ term }: IndexEntry): string {
  const [letter = NO_LETTER] = /\p{LC}/u.exec(plainText(term)) ?? [];
  const [withoutAccent] = letter.toUpperCase().normalize('NFD');
  return withoutAccent;
}

function withOneMarkPerSection(entry: IndexEntry): IndexEntry {
  const marks = entry.marks.filter((mark, at) => at === 0 || mark.section !== entry.marks[at - 1].section);
  return { ...entry, marks };
}
