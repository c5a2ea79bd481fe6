// Resolves the blocks that Halibut lacks, where that takes more than resolving their text.
import { NOWHERE, type Position, type Report } from '../diagnostics/problem.js';
import type { CodeBlock, Paragraph, ParsedBlock, ParsedCaption, ParsedDirective } from '../syntax/tree.js';
import type { ParsedInline, ParsedNote, ParsedTable } from '../syntax/tree.js';
import { FigureNumbers, figureTypeOf, isSpace } from './figures.js';
import type { Growth } from './growth.js';
import { numberedLabel } from './keywords.js';
import type { Block, Figure, ImageBlock, Inline, Note, Section, Table } from './model.js';
import type { GeneralSettings } from './settings/general.js';
import { resolveTable } from './tables.js';

export type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** What the resolver lends. */
export interface BlockResolver {
  readonly report: Report;
  readonly growth: Growth;
  /** Sets a field to the resolved form of some text, once every keyword is known. */
  setText<Key extends string>(node: Partial<Record<Key, unknown>>, key: Key, parsed: readonly ParsedInline[]): void;
  addBlocks(parsed: readonly ParsedBlock[], container: Position): Block[];
}

const LANGUAGE_SETTING = 'code-language';

export class AddedBlocks {
  /** Each with the place that names its language. */
  readonly codeBlocks: { readonly block: CodeBlock; readonly position: Position }[] = [];
  private readonly numbers = new FigureNumbers();
  private readonly figures: Writable<Figure>[] = [];
  private readonly notes: Writable<Note>[] = [];
  private language: ParsedDirective | undefined;

  /** @param claimed The settings that extensions have taken. */
  constructor(
    private readonly resolver: BlockResolver,
    document: readonly ParsedBlock[],
    private readonly claimed: ReadonlySet<string>,
  ) {
    // The options' settings stand last, where a default for later code would be of no use.
    for (const block of document)
      if (block.kind === 'directive' && block.position === NOWHERE) this.noteDirective(block);
  }

  noteDirective(directive: ParsedDirective): void {
    if (directive.name.toLowerCase() === LANGUAGE_SETTING && !this.claimed.has(LANGUAGE_SETTING))
      this.language = directive;
  }

  code(parsed: CodeBlock): CodeBlock {
    const setting = parsed.language === undefined ? this.language : undefined;
    const block = setting ? { ...parsed, language: setting.args.at(0)?.trim() } : parsed;
    if (block.language) this.codeBlocks.push({ block, position: (setting ?? parsed).position });
    return block;
  }

  imageBlock({ position, end, children }: Paragraph<ParsedInline>): ImageBlock {
    const block: ImageBlock = { kind: 'imageBlock', position, end, children: [] };
    this.resolver.setText(
      block,
      'children',
      children.filter((child) => !isSpace(child)),
    );
    return block;
  }

  note({ position, end, type, title, children, blocks }: ParsedNote): Note {
    const note: Writable<Note> = {
      kind: 'note',
      position,
      end,
      type,
      label: [],
      title: undefined,
      children: [],
      blocks: undefined,
    };
    if (title?.length) this.resolver.setText(note, 'title', title);
    this.resolver.setText(note, 'children', children);
    note.blocks = blocks && this.resolver.addBlocks(blocks, position);
    this.notes.push(note);
    return note;
  }

  table(parsed: ParsedTable): Table {
    const { resolver } = this;
    return resolveTable(parsed, resolver.report, (cell) => resolver.setText(cell, 'children', cell.children as []));
  }

  /** What it captions is still to be added to its `blocks`. */
  figure(caption: ParsedCaption, content: ParsedBlock | undefined, section: Section | undefined): Figure {
    const type = figureTypeOf(content);
    const { position, keyword } = caption;
    if (!type) {
      this.resolver.report({
        severity: 'error',
        code: 'misplaced-caption',
        message: 'no image, table or code follows this caption',
        position,
        help: 'put it straight before one; an `\\image` must be alone in its paragraph',
      });
    }
    const figure: Writable<Figure> = {
      kind: 'figure',
      position,
      end: (type && content?.end) ?? caption.end,
      type: type ?? 'figure',
      keyword,
      designation: '',
      number: this.numbers.next(type ?? 'figure', section),
      label: [],
      children: [],
      blocks: [],
      section,
    };
    this.resolver.setText(figure, 'children', caption.children);
    this.figures.push(figure);
    return figure;
  }

  /** Labels wait for the settings, which may stand anywhere. */
  addLabels(general: GeneralSettings): void {
    const { growth } = this.resolver;
    for (const figure of this.figures) {
      if (!growth.allows(general[figure.type].length, figure.position)) return;
      figure.designation = general[figure.type];
      figure.label = numberedLabel(figure, figure.position);
    }
    for (const note of this.notes) {
      const label: Inline[] = [{ kind: 'text', position: note.position, text: general[note.type] }];
      if (growth.allowsCopy(label, note.position)) note.label = label;
    }
  }
}
