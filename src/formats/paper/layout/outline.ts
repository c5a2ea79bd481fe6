// The bookmarks that a reader shows beside the pages.
import type { Inline, Section } from '../../../document/model.js';
import { runsOf, textOfRun, type RunStyle } from '../../../layout/runs.js';
import type { Place } from './frame.js';
import type { OutlineItem } from './model.js';

/** A bookmark has no styles, so Halibut marks them as in plain text. */
const MARK_OF_STYLE: Record<RunStyle, string> = { plain: '', emphasis: '_', strong: '*', code: "'", weakCode: '' };
const QUOTES = ["'", "'"] as const;

export function outlineText(inlines: readonly Inline[]): string {
  let text = '';
  for (const run of runsOf(inlines)) {
    if ('node' in run) continue;
    const mark = MARK_OF_STYLE[run.style];
    text += (run.opens ? mark : '') + textOfRun(run, QUOTES) + (run.closes ? mark : '');
  }
  return text;
}

export function outlineOfSection(section: Section, placeOf: (section: Section) => Place): OutlineItem {
  let label = '';
  if (section.depth > 1) label = `${section.number} `;
  else if (section.label.length > 0) label = `${outlineText(section.label)}: `;
  return {
    title: label + outlineText(section.title),
    place: placeOf(section),
    isOpen: false,
    children: section.subsections.map((subsection) => outlineOfSection(subsection, placeOf)),
  };
}
