import { groupByLetter } from '../../../document/index-letters.js';
import type { IndexEntry } from '../../../document/model.js';
import { IndexEntryWriter } from '../markup/index-entries.js';
import type { InlineWriter } from '../markup/inlines.js';
import { urlPart } from '../plan/names.js';

/** The index in groups by initial letter, after a bar of links to the groups. */
export function writeLetteredIndex(writer: InlineWriter): string {
  const { document, encoding, settings, indexLanguage } = writer.site;
  const listed = document.index.filter(({ marks }) => marks.length > 0);
  const entries = new IndexEntryWriter(writer);
  const tag = writer.page.depth === 0 ? 'h3' : 'h2';
  let bar = '';
  let lists = '';
  for (const [letter, group] of groupByLetter(listed, indexLanguage)) {
    bar += `<a href="#index~${urlPart(letter)}">${letter}</a>\n`;
    lists += `<${tag} id="index~${letter}">${letter}</${tag}>\n<ul class="hb-index">\n`;
    for (const entry of group) lists += `<li>${entries.write(withOneMarkPerSection(entry))}</li>\n`;
    lists += '</ul>\n';
  }
  return `<nav class="hb-letters" aria-label="${encoding.attribute(settings['index-text'])}">\n${bar}</nav>\n${lists}`;
}

function withOneMarkPerSection(entry: IndexEntry): IndexEntry {
  const marks = entry.marks.filter((mark, at) => at === 0 || mark.section !== entry.marks[at - 1].section);
  return { ...entry, marks };
}
