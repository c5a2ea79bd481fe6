import type { Footnote } from '../../../document/model.js';
import type { InlineWriter } from '../markup/inlines.js';
import type { Site } from '../site.js';
import type { Plan } from './plan.js';
import type { Styling } from './styling.js';

/** The selector keeps the arrow from being drawn as an emoji. */
const BACK_ARROW = '\u21a9\ufe0e';

export function writeFootnoteMark({ dialect }: Site, styling: Styling, { id, number }: Footnote, plan: Plan): string {
  const { mark, text } = plan.footnotePlaces[id];
  const link = dialect.isHtml5
    ? `<a id="${mark.anchor}" href="${text.hash}" role="doc-noteref">`
    : `${dialect.anchor(mark.anchor)}<a href="${text.hash}">`;
  return `<sup${styling.classes('footnote-mark')}>${link}${number}</a></sup>`;
}

export function writeFootnotes(
  writer: InlineWriter,
  styling: Styling,
  footnotes: readonly Footnote[],
  plan: Plan,
): string {
  const { dialect, encoding, settings } = writer.site;
  const back = encoding.attribute(settings['footnote-back-text']);
  const items = footnotes.map(({ id, number, children }) => {
    const { mark, text } = plan.footnotePlaces[id];
    const words = writer.write(children);
    // The strict versions cannot start a list at a given number, so there the number is the link back.
    return dialect.isHtml5
      ? `<li id="${text.anchor}" value="${number}">${words}&nbsp;<a href="${mark.hash}" role="doc-backlink" aria-label="${back}">${BACK_ARROW}</a></li>\n`
      : `<p>${dialect.anchor(text.anchor)}<a href="${mark.hash}" title="${back}">${number}</a>. ${words}</p>\n`;
  });
  const classes = styling.classes('footnotes');
  if (!dialect.isHtml5) return `<div${classes}><hr${dialect.voidEnd}\n${items.join('')}</div>\n`;
  const label = encoding.attribute(settings['footnotes-text']);
  return `<aside${classes} role="note" aria-label="${label}"><ol>\n${items.join('')}</ol></aside>\n`;
}
