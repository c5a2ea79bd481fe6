import {
  renderTree,
  type Block,
  type Inline,
  type List,
  type ListItem,
  type ReferenceTarget,
} from '../../../src/index.js';
import { anchorTag } from './anchors.js';
import { escapeLineStart, fenceFor } from './escape.js';
import type { InlineWriter } from './inlines.js';

/** Keeps two lists from running together. */
const LIST_SEPARATOR = '<!-- -->';
/** Unlike dashes, it cannot be confused with the bullets before it. */
const RULE = '___';

/** Writes blocks as chunks of Markdown, which are to be joined by blank lines. */
export class MarkdownBlocks {
  constructor(
    private readonly anchors: ReadonlyMap<ReferenceTarget, string>,
    private readonly inlines: InlineWriter,
  ) {}

  write(blocks: readonly Block[]): string[] {
    const chunks: string[] = [];
    let isAfterList = false;
    for (const block of blocks) {
      const chunk = this.block(block);
      if (chunk === '') continue;
      if (isAfterList && block.kind === 'list') chunks.push(LIST_SEPARATOR);
      chunks.push(chunk);
      isAfterList = block.kind === 'list';
    }
    return chunks;
  }

  paragraph(inlines: readonly (Inline | string)[], target?: ReferenceTarget): string {
    return escapeLineStart(anchorTag(target && this.anchors.get(target)) + this.inlines.write(inlines));
  }

  private block(block: Block): string {
    return renderTree(block, {
      paragraph: ({ children }) => this.paragraph(children),
      copyright: ({ children }) => this.paragraph(children),
      bibliographyEntry: (entry) => this.paragraph([...entry.label, ' ', ...entry.children], entry),
      codeBlock({ lines }) {
        const code = lines.map((line) => line.text).join('\n');
        const fence = fenceFor(code, 3);
        return `${fence}\n${code}\n${fence}`;
      },
      rule: () => RULE,
      blockQuote: ({ blocks }) => prefixLines(this.write(blocks).join('\n\n'), '> ', '> '),
      list: (list) => this.list(list),
      // For kinds of block that are newer than this code.
      text: (text) => this.paragraph([text]),
    });
  }

  /** Markdown has no description lists, so each term is a bullet, with its descriptions below it. */
  private list({ items }: List): string {
    const entries: { marker: string; parts: ListItem[] }[] = [];
    let delimiter = '.';
    items.forEach((item, index) => {
      const last = entries.at(-1);
      // Only a change of delimiter makes the numbering start again.
      if (item.number === 1 && index > 0) delimiter = delimiter === '.' ? ')' : '.';
      if (item.type === 'description' && last?.parts[0].type === 'term') last.parts.push(item);
      else entries.push({ marker: item.number === undefined ? '- ' : `${item.number}${delimiter} `, parts: [item] });
    });
    const contents = entries.map(({ parts }) => this.entry(parts));
    return entries
      .map(({ marker }, index) =>
        prefixLines(contents[index].join('\n\n') || '&nbsp;', marker, ' '.repeat(marker.length)),
      )
      .join(contents.some((chunks) => chunks.length > 1) ? '\n\n' : '\n');
  }

  private entry(parts: readonly ListItem[]): string[] {
    return parts
      .flatMap((item) => [this.paragraph(item.children, item), ...this.write(item.blocks ?? [])])
      .filter((chunk) => chunk !== '');
  }
}

function prefixLines(text: string, first: string, others: string): string {
  const prefixed = text.split('\n').map((line, index) => {
    const prefix = index === 0 ? first : others;
    return line === '' ? prefix.trimEnd() : prefix + line;
  });
  return prefixed.join('\n');
}
