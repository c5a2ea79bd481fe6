import {
  plainText,
  renderTree,
  type Block,
  type Figure,
  type Inline,
  type List,
  type ListItem,
  type Note,
  type ReferenceTarget,
} from '../../../src/index.js';
import { anchorTag } from './anchors.js';
import { escapeLineStart, fenceFor } from './escape.js';
import { footnoteLabel, type InlineWriter } from './inlines.js';
import { writeTable } from './tables.js';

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

  /** The blocks of a section or the preamble, followed by their footnotes. */
  writeWithFootnotes(blocks: readonly Block[]): string[] {
    const chunks = this.write(blocks, true);
    const footnotes = this.inlines.footnotes.splice(0);
    return chunks.concat(
      footnotes.map((note) => `${footnoteLabel(note)}: ${this.paragraph(note.children) || '&nbsp;'}`),
    );
  }

  private write(blocks: readonly Block[], isOutermost = false): string[] {
    const chunks: string[] = [];
    let isAfterList = false;
    for (const block of blocks) {
      const chunk = this.block(block, isOutermost);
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

  private block(block: Block, isOutermost: boolean): string {
    return renderTree(block, {
      paragraph: ({ children }) => this.paragraph(children),
      copyright: ({ children }) => this.paragraph(children),
      bibliographyEntry: (entry) => this.paragraph([...entry.label, ' ', ...entry.children], entry),
      codeBlock({ lines, language = '' }) {
        const code = lines.map((line) => line.text).join('\n');
        const fence = fenceFor(code, 3);
        return `${fence}${/^[\w+#.-]+$/.test(language) ? language : ''}\n${code}\n${fence}`;
      },
      rule: () => RULE,
      blockQuote: ({ blocks }) => prefixLines(this.write(blocks).join('\n\n'), '> ', '> '),
      list: (list) => this.list(list),
      imageBlock: ({ children }) => this.paragraph(children),
      table: (table) => writeTable(table, this.inlines),
      note: (note) => this.note(note, isOutermost),
      figure: (figure) => this.figure(figure),
      // For kinds of block that are newer than this code.
      text: (text) => this.paragraph([text]),
    });
  }

  /** GitHub labels an alert itself, in English, and only if it is within nothing else. */
  private note({ position, type, label, title = [], children, blocks = [] }: Note, isAlert: boolean): string {
    const shown = isAlert && plainText(label).toLowerCase() === type ? [] : label;
    const colon: Inline[] = shown.length > 0 && title.length > 0 ? [{ kind: 'text', position, text: ': ' }] : [];
    const heading = this.paragraph([
      { kind: 'styled', position, style: 'strong', children: [...shown, ...colon, ...title] },
    ]);
    const text = [heading, this.paragraph(children), ...this.write(blocks)]
      .filter((chunk) => chunk !== '')
      .join('\n\n');
    return prefixLines(isAlert ? `[!${type.toUpperCase()}]\n${text}` : text, '> ', '> ');
  }

  private figure(figure: Figure): string {
    const { position, label, children, blocks } = figure;
    const name: Inline = { kind: 'styled', position, style: 'strong', children: label };
    const caption = this.paragraph(children.length > 0 ? [name, ': ', ...children] : [name], figure);
    return [caption, ...this.write(blocks)].join('\n\n');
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
