import type { Block, ListItem } from '../../document/model.js';
import { notDrawn } from '../../document/simplify.js';
import type { OutputSize } from '../output-size.js';
import { textLines } from './escaper.js';
import type { InlineWriter } from './inlines.js';
import type { tblOf } from './tables.js';

/** In roff. */
interface Ornaments {
  readonly bullet: string;
  readonly rule: string;
}

/** The length of a line less the indent. */
const FULL_WIDTH = '\\n(.lu-\\n(.iu';

export class RoffBlocks {
  constructor(
    private readonly inlines: InlineWriter,
    private readonly size: OutputSize,
    private readonly ornaments: Ornaments,
    /** Loaded only for a document that has tables. */
    private readonly writeTable: typeof tblOf | undefined,
  ) {}

  write(blocks: readonly Block[]): string {
    let roff = '';
    for (const block of blocks) roff += this.block(block);
    return roff;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case 'paragraph':
      case 'copyright':
        return `.PP\n${textLines(this.inlines.text(block.children))}`;
      case 'bibliographyEntry':
        return tag(this.inlines.argument(block.label, true)) + textLines(this.inlines.text(block.children));
      case 'list':
        return block.items.map((item, index, items) => this.item(item, items[index - 1], items[index + 1])).join('');
      case 'blockQuote':
        return this.indented(block.blocks);
      case 'codeBlock':
        return `.PP\n.nf\n${block.lines.map((line) => textLines(this.inlines.codeLine(line))).join('')}.fi\n`;
      case 'table':
        return this.size.counted(this.writeTable?.(block, this.inlines) ?? notDrawn(block), block.position);
      case 'rule':
        // A typesetter draws a raised line, and a terminal repeats the character.
        return `.PP\n.ie t \\u\\l'${FULL_WIDTH}'\\d\n.el \\l'${FULL_WIDTH}\\&${this.size.counted(this.ornaments.rule, block.position)}'\n`;
      default:
        return notDrawn(block);
    }
  }

  private item(item: ListItem, previous?: ListItem, next?: ListItem): string {
    const { type, number, children, blocks } = item;
    const continuation = blocks ? this.indented(blocks) : '';
    if (type === 'term') return tag(this.inlines.argument(children)) + (arePair(item, next) ? '' : '\n') + continuation;
    const body = textLines(this.inlines.text(children)) + continuation;
    if (type === 'description') return arePair(previous, item) ? body : tag('') + body;
    return tag(type === 'bullet' ? this.size.counted(this.ornaments.bullet, item.position) : String(number)) + body;
  }

  private indented(blocks: readonly Block[]): string {
    return `.RS\n${this.write(blocks)}.RE\n`;
  }
}

function tag(roff: string): string {
  return `.IP "${roff}"\n`;
}

/** A term is the tag of the description straight after it. Either one alone gets an empty partner. */
function arePair(term: ListItem | undefined, description: ListItem | undefined): boolean {
  return term?.type === 'term' && term.blocks === undefined && description?.type === 'description';
}
