// Which element each frame stands for. A node that is on several pages has a frame on each, and one element.
import type { Footnote, List, ListItem, Table } from '../../../../document/model.js';
import { unhandled } from '../../../../syntax/walker.js';
import type { Frame, Origin, Tag } from '../../layout/frame.js';
import { Element } from './elements.js';

const DEEPEST_HEADING = 6;
const NUMBERING: Record<List['type'], string> = { bullet: 'Disc', numbered: 'Decimal', description: 'None' };
const AS_BLOCK = '/A<</O/Layout/Placement/Block>>';

/** An element that is being filled. */
export class Scope {
  /** The one within it that was entered last. */
  last: Scope | undefined = undefined;
  private textHolder: Element | undefined = undefined;

  /**
   * @param source What it was made for.
   * @param item The list item whose body it is.
   */
  constructor(
    readonly element: Element,
    readonly source: Origin | Tag | undefined,
    readonly item: Element | undefined = undefined,
  ) {}

  /** What takes the text that lies directly in it. In a list item, that is a term or the first paragraph. */
  get holder(): Element {
    if (!this.item) return this.element;
    return (this.textHolder ??= isTerm(this.source) ? this.addLabel() : this.element.add(new Element('P')));
  }

  addLabel(): Element {
    const label = new Element('Lbl');
    if (this.item) this.item.kids.unshift(label);
    else this.element.add(label);
    return label;
  }
}

const isTerm = (source: Scope['source']): boolean => source !== undefined && 'type' in source && source.type === 'term';

export class Scopes {
  /** The frames of cells and footnotes do not come in reading order, so their elements are made ahead of them. */
  private readonly prepared = new Map<Origin | Tag, Scope>();

  /** The scope of what is in `frame`. */
  enter(outer: Scope, { tag, origin }: Frame): Scope {
    const source = tag ?? origin;
    if (!source) return outer;
    if (outer.last?.source === source) return outer.last;
    const prepared = this.prepared.get(source);
    if (prepared) return prepared;
    return (outer.last = 'role' in source ? this.ofTag(source, outer) : this.ofOrigin(source, outer));
  }

  /** A footnote is read where its mark is. */
  addFootnote(footnote: Footnote, holder: Element): void {
    if (this.prepared.has(footnote)) return;
    this.prepared.set(footnote, new Scope(holder.add(new Element('Note', '', `note-${footnote.id}`)), footnote));
  }

  private ofTag(tag: Tag, outer: Scope): Scope {
    return new Scope(tag.role === 'Lbl' ? outer.addLabel() : outer.element.add(new Element(tag.role)), tag);
  }

  private ofOrigin(origin: Origin, outer: Scope): Scope {
    const within = (role: string, entries?: string): Scope =>
      new Scope(outer.element.add(new Element(role, entries)), origin);
    // A line of code or an entry of the index.
    if (!('kind' in origin)) return within('P');
    switch (origin.kind) {
      case 'paragraph':
      case 'copyright':
      case 'bibliographyEntry':
      case 'imageBlock':
      case 'rule':
      case 'tableCell':
      case 'footnote':
        return within('P');
      case 'section':
        return within(`H${Math.min(origin.depth, DEEPEST_HEADING)}`);
      case 'codeBlock':
        return within('Code', AS_BLOCK);
      case 'blockQuote':
        return within('BlockQuote');
      case 'note':
        return within('Aside');
      case 'figure':
        return within('Div');
      case 'list':
        return within('L', `/A<</O/List/ListNumbering/${NUMBERING[origin.type]}>>`);
      case 'listItem':
        return ofItem(origin, outer);
      case 'table':
        return this.withCells(origin, within('Table'));
      default:
        return unhandled(origin);
    }
  }

  private withCells({ rows }: Table, scope: Scope): Scope {
    for (const { isHeader, cells } of rows) {
      const row = scope.element.add(new Element('TR'));
      for (const cell of cells) {
        const attributes =
          (isHeader ? '/Scope/Column' : '') +
          (cell.columnSpan > 1 ? `/ColSpan ${cell.columnSpan}` : '') +
          (cell.rowSpan > 1 ? `/RowSpan ${cell.rowSpan}` : '');
        const element = new Element(isHeader ? 'TH' : 'TD', attributes && `/A<</O/Table${attributes}>>`);
        this.prepared.set(cell, new Scope(row.add(element), cell));
      }
    }
    return scope;
  }
}

/** A description is the body of the item that its term labels. */
function ofItem(item: ListItem, { element: list, last }: Scope): Scope {
  if (item.type === 'description' && last?.item) return new Scope(last.element, item, last.item);
  const element = list.add(new Element('LI'));
  return new Scope(element.add(new Element('LBody')), item, element);
}
