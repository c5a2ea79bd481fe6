import type { Block, Inline, ListItem, Section } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';
import { documentTree } from '../../../document/shapes.js';
import { canonical } from '../../../syntax/canonical.js';
import { withEquivalents } from '../../plain-equivalents.js';
import { urlOf } from '../plan/places.js';
import type { Site } from '../site.js';
import type { SearchEntry } from './data.js';
import { shownNumber } from './sidebar.js';

/** It is repeated for each subsection. */
const LONGEST_PARENT_TITLE = 200;
/** Soft hyphens, word joiners and ligatures. */
const UNTYPED = /[\xad\u2060\ufeff\ufb00-\ufb06]/;

/**
 * The text of each section, as the JSON of a list of `SearchEntry`. Snippets need all of it anyway, and scanning it is
 * quick, so there is no inverted index.
 */
export function searchEntries(site: Site, title: string): string {
  const { document, reuse } = site;
  const entryOf = reuse('search', [], () => entryMaker(site, title));
  const entries = [undefined, ...document.sections].map((section) =>
    reuse(section ?? 'preamble', [section], () => JSON.stringify(entryOf(section))),
  );
  return `[${entries.join(',')}]`;
}

function entryMaker(site: Site, title: string): (section: Section | undefined) => SearchEntry {
  const { document, places, pages } = site;
  const terms = new Map<Section | undefined, Set<string>>();
  for (const { term, marks } of document.index) {
    const text = searchable(plainText(term));
    for (const { section } of marks) terms.set(section, (terms.get(section) ?? new Set<string>()).add(text));
  }
  const termsIn = (section?: Section): string[] => [...(terms.get(section) ?? [])];

  const parentTitles = new Map<Section | undefined, string>();
  for (const section of document.sections) {
    if (section.subsections.length > 0)
      parentTitles.set(section, plainText(section.title).slice(0, LONGEST_PARENT_TITLE));
  }

  return (section) => {
    if (!section) return [pages[0].url, '', searchable(title), '', termsIn(), searchable(textOf(document.preamble))];
    return [
      urlOf(places.of(section)),
      shownNumber(site, section),
      searchable(plainText(section.title)),
      parentTitles.get(section.parent) ?? '',
      termsIn(section),
      searchable(textOf(section.blocks)),
    ];
  };
}

/** Spells words as a reader types them. */
function searchable(text: string): string {
  const composed = canonical(text);
  return UNTYPED.test(composed) ? withEquivalents(composed, (part) => !UNTYPED.test(part)) : composed;
}

function textOf(blocks: readonly (Block | ListItem)[]): string {
  return blocks.map(textOfBlock).join(' ');
}

function textOfBlock(block: Block | ListItem): string {
  if (block.kind === 'codeBlock') return block.lines.map(({ text }) => text.trim()).join(' ');
  const parts = documentTree.partsOf(block).filter(({ name }) => name !== 'label');
  const texts = parts.map((part) => {
    const nodes = documentTree.nodesIn(block, part) ?? [];
    return part.family === 'inline' ? plainText(nodes as Inline[]) : textOf(nodes as Block[]);
  });
  return block.kind === 'listItem' ? texts.join(' ').trimEnd() : texts.join(' ');
}
