import type { Position } from '../../diagnostics/problem.js';
import type { Block, Document, Inline, ListItem, Table } from '../../document/model.js';
import { notDrawn } from '../../document/simplify.js';
import { runsAndAdditionsOf, type BreakFinder } from '../../layout/runs.js';
import { displayWidth } from '../../layout/width.js';
import { wrap, type Piece } from '../../layout/wrap.js';
import type { CodeLine } from '../../syntax/tree.js';
import type { RenderContext } from '../format.js';
import type { OutputSize } from '../output-size.js';
import type { Repertoire } from '../repertoire.js';
import { breakFinderFor } from '../unspaced.js';
import { repeatAcross, spaces } from './drawing.js';
import { InlineSetter, SPACE, type ReferenceText } from './inlines.js';
import type { FixedWidthSettings } from './settings.js';
import type { tableLines } from './tables.js';

const QUOTE_INDENT = 2;

/** The code that is loaded only for a document that needs it. */
export interface Extras {
  readonly withBreaks: BreakFinder | undefined;
  readonly tableLines: typeof tableLines | undefined;
}

export async function loadExtras(context: RenderContext): Promise<Extras> {
  const tables = context.additions.includes('table') ? await import('./tables.js') : undefined;
  return { withBreaks: await breakFinderFor(context), tableLines: tables?.tableLines };
}

/** What a format adds to the layout that text and Info share. */
interface BlockOptions extends Extras {
  /** The column at which lines end. */
  readonly margin: number;
  /** Where a setting was given, for warnings about its characters. */
  readonly positionOf: (key: keyof FixedWidthSettings) => Position;
  readonly referenceText?: ReferenceText;
  /** Is told of each code line, with the columns from its paragraph's indent to the margin. */
  readonly checkCodeLine?: (line: CodeLine, text: string, width: number) => void;
}

/** Sets paragraphs, lists, code and rules. Each ends with a blank line. */
export class BlockSetter {
  readonly inlines: InlineSetter;
  private readonly bullet: string;
  private readonly rule: string;
  private readonly listSuffix: string;

  constructor(
    private readonly settings: FixedWidthSettings,
    private readonly repertoire: Repertoire,
    private readonly size: OutputSize,
    private readonly options: BlockOptions,
  ) {
    const { positionOf } = options;
    const marks = {
      quotes: repertoire.choosePair(settings.quotes, positionOf('quotes')),
      emphasis: repertoire.choosePair(settings.emphasis, positionOf('emphasis')),
      strong: repertoire.choosePair(settings.strong, positionOf('strong')),
    };
    this.inlines = new InlineSetter(repertoire, size, marks, options.withBreaks);
    this.bullet = repertoire.choose(settings.bullet, positionOf('bullet'));
    this.rule = repertoire.choose(settings.rule, positionOf('rule'));
    this.listSuffix = repertoire.keep(settings['list-suffix'], positionOf('list-suffix'));
  }

  set(blocks: readonly Block[], indent: number): string {
    let text = '';
    for (const block of blocks) text += this.block(block, indent);
    return text;
  }

  versionIds({ versionIds }: Document): string {
    return versionIds.map((id) => `[${this.inlines.line(id)}]\n`).join('');
  }

  private block(block: Block, indent: number): string {
    switch (block.kind) {
      case 'paragraph':
      case 'copyright':
        return this.paragraph(this.pieces(block.children), block.position, indent);
      case 'bibliographyEntry': {
        const pieces = [...this.pieces(block.label, true), SPACE, ...this.pieces(block.children)];
        return this.paragraph(pieces, block.position, indent);
      }
      case 'list':
        return block.items.reduce((text, item) => text + this.item(item, indent), '');
      case 'blockQuote':
        return this.set(block.blocks, indent + QUOTE_INDENT);
      case 'codeBlock':
        return this.code(block.lines, indent);
      case 'table':
        return this.table(block, indent);
      case 'rule': {
        const rule = spaces(indent) + repeatAcross(this.rule, this.options.margin - indent);
        return this.size.counted(`${rule}\n\n`, block.position);
      }
      default:
        return notDrawn(block);
    }
  }

  private item({ type, number, children, blocks = [], position }: ListItem, indent: number): string {
    const { 'list-indent': outer, 'listitem-indent': inner } = this.settings;
    const pieces = this.pieces(children);
    const continuation = this.set(blocks, indent + outer + inner);
    if (type === 'term') return this.paragraph(pieces, position, indent) + continuation;
    if (type === 'description') return this.paragraph(pieces, position, indent + outer + inner) + continuation;

    const marker = type === 'bullet' ? this.bullet : `${number}${this.listSuffix}`;
    const gap = inner - displayWidth(marker);
    const lead = spaces(indent + outer) + marker + spaces(gap);
    return this.paragraph(pieces, position, indent + outer + inner, lead, Math.max(-gap, 0)) + continuation;
  }

  private pieces(inlines: readonly Inline[], wordByWord = false): Piece[] {
    return this.inlines.pieces(runsAndAdditionsOf(inlines, wordByWord), this.options.referenceText);
  }

  /** `lead` starts the first line, and passes the indent by `overhang` columns. */
  private paragraph(
    pieces: readonly Piece[],
    position: Position,
    indent: number,
    lead = spaces(indent),
    overhang = 0,
  ): string {
    const width = this.options.margin - indent;
    const newLine = `\n${spaces(indent)}`;
    const passesMargin = overhang > Math.max(width, 0);
    const lines = wrap(pieces, passesMargin ? width : width - overhang, width);
    this.size.add(lead.length + lines.reduce((sum, line) => sum + line.length + newLine.length, 0), position);
    return `${lead}${passesMargin ? newLine : ''}${lines.join(newLine)}\n\n`;
  }

  private table(table: Table, indent: number): string {
    let text = '';
    const { tableLines, margin } = this.options;
    for (const line of tableLines?.(table, margin - indent, (inlines) => this.pieces(inlines)) ?? notDrawn(table)) {
      text += this.size.counted(line === '' ? '\n' : `${spaces(indent)}${line}\n`, table.position);
    }
    return `${text}\n`;
  }

  private code(lines: readonly CodeLine[], indent: number): string {
    const lead = spaces(indent + this.settings['indent-code']);
    let text = '';
    for (const line of lines) {
      const kept = this.repertoire.keep(line.text, line.position);
      this.options.checkCodeLine?.(line, kept, this.options.margin - indent);
      text += this.size.counted(`${lead}${kept}\n`, line.position);
    }
    return `${text}\n`;
  }
}
