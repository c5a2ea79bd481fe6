import type { Figure } from '../../../document/model.js';
import { anchorOf, writeBlocks } from '../markup/blocks.js';
import type { InlineWriter } from '../markup/inlines.js';
import type { Styling } from './styling.js';
import { writeTable } from './tables.js';

/** A caption goes below an image, and above a table or code. */
export function writeFigure(writer: InlineWriter, styling: Styling, figure: Figure): string {
  const { dialect, encoding, settings, places } = writer.site;
  const { type, label, children, blocks } = figure;
  const text = writer.write(children);
  const caption = `<b>${writer.write(label)}${text && encoding.text(settings['label-suffix'])}</b>${text}`;
  const tag = dialect.isHtml5 ? 'figure' : 'div';
  const place = places.find(figure);
  const classes = styling.classes('figure');
  const start = dialect.isHtml5
    ? `<figure${place ? ` id="${place.anchor}"` : ''}${classes}>\n`
    : `<div${classes}>${anchorOf(writer, figure)}\n`;

  const table = blocks.find((block) => block.kind === 'table');
  if (table && !dialect.isHtml5) return `${start}${writeTable(writer, styling, table, { label, caption })}</div>\n`;
  const content = table ? writeTable(writer, styling, table, { label }) : writeBlocks(writer, blocks);
  const captionTag = dialect.isHtml5 ? 'figcaption' : 'p';
  const line = `<${captionTag}${styling.classes('caption')}>${caption}</${captionTag}>\n`;
  return `${start}${type === 'figure' ? content + line : line + content}</${tag}>\n`;
}
