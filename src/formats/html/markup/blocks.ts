import type { Block, List, ReferenceTarget, Section } from '../../../document/model.js';
import { notDrawn } from '../../../document/simplify.js';
import { spansOf } from '../../../layout/code-spans.js';
import type { CodeLine } from '../../../syntax/tree.js';
import { codeDirection } from '../language.js';
import type { Site } from '../site.js';
import type { InlineWriter } from './inlines.js';

const LIST_TAGS = { bullet: 'ul', numbered: 'ol', description: 'dl' };
const ITEM_TAGS = { bullet: 'li', numbered: 'li', term: 'dt', description: 'dd' };

export function writeBlocks(writer: InlineWriter, blocks: readonly Block[]): string {
  let html = '';
  for (let at = 0; at < blocks.length; at++) html += writeBlock(writer, blocks[at]);
  return html;
}

/** The footnotes that stand before a section's heading, or else at the foot of the page. */
export function writeFootnotes({ site, page }: InlineWriter, next?: Section): string {
  return site.additions?.footnotesBefore(next, page) ?? '';
}

function writeBlock(writer: InlineWriter, block: Block): string {
  switch (block.kind) {
    case 'paragraph':
    case 'copyright':
      return `<p>\n${writer.write(block.children)}\n</p>\n`;
    case 'bibliographyEntry':
      return `<p>${anchorOf(writer, block)}\n${writer.writeLabel(block.label)} ${writer.write(block.children)}\n</p>\n`;
    case 'codeBlock': {
      const coloured = writer.site.additions?.colouredCode(block);
      if (coloured) return coloured;
      let html = `<pre${codeDirection(writer.site)}><code>`;
      for (const line of block.lines) html += `${writeCodeLine(line, writer.site)}\n`;
      return `${html}</code></pre>\n`;
    }
    case 'rule':
      return `<hr${writer.site.dialect.voidEnd}\n`;
    case 'blockQuote':
      return `<blockquote>\n${writeBlocks(writer, block.blocks)}</blockquote>\n`;
    case 'list':
      return writeList(writer, block);
    default:
      return writer.site.additions?.block(block, writer.page) ?? notDrawn(block);
  }
}

function writeList(writer: InlineWriter, { type, items }: List): string {
  let html = `<${LIST_TAGS[type]}>`;
  for (const item of items) {
    const tag = ITEM_TAGS[item.type];
    html += `<${tag}>${anchorOf(writer, item)}\n${writer.write(item.children)}\n`;
    if (item.blocks) html += `${writeBlocks(writer, item.blocks)}\n`;
    html += `</${tag}>\n`;
  }
  return `${html}</${LIST_TAGS[type]}>\n`;
}

export function anchorOf({ site }: InlineWriter, target: ReferenceTarget): string {
  const place = target.keyword === undefined ? undefined : site.places.find(target);
  return place ? site.dialect.anchor(place.anchor) : '';
}

function writeCodeLine(line: CodeLine, site: Site): string {
  let html = '';
  for (const { text, mark } of spansOf(line)) html += writeMarkedCode(text, mark, site);
  return html;
}

export function writeMarkedCode(text: string, mark: string, { escapeText }: Site): string {
  const tag = mark === 'b' ? 'b' : mark === 'i' ? 'em' : undefined;
  return tag ? `<${tag}>${escapeText(text)}</${tag}>` : escapeText(text);
}
