// Turns the parsed tree into the document. A first pass builds the sections and lists and learns every keyword; the
// text is resolved afterwards, since a reference may point forwards.
import type { Position, Report } from '../diagnostics/problem.js';
import { canonical } from '../syntax/canonical.js';
import { parsedTree } from '../syntax/shapes.js';
import type { ParsedBibliographyEntry, ParsedBlock, ParsedCitationLabel, ParsedHeading } from '../syntax/tree.js';
import type { ParsedCaption, ParsedInline, ParsedListItem, ParsedDirective } from '../syntax/tree.js';
import { AddedBlocks, type BlockResolver, type Writable } from './added-blocks.js';
import { citedKeywords, labelEntries } from './bibliography.js';
import { figureTypeOf, isImageAlone, nextShown } from './figures.js';
import { Growth } from './growth.js';
import { IndexBuilder } from './index-builder.js';
import { InlineResolver, isResolved } from './inlines.js';
import { Keywords, numberedLabel } from './keywords.js';
import type {
  AddedKind,
  BibliographyEntry,
  Block,
  Directive,
  Document,
  Image,
  Inline,
  List,
  ListItem,
  Section,
} from './model.js';
import { HeadingNumbers } from './numbering.js';
import type { Quirks } from './quirks.js';
import { generalSettings, type GeneralSettings } from './settings/general.js';
import { readSettings } from './settings/read.js';
import { ADDED_KINDS } from './simplify.js';

export interface ResolveOptions {
  readonly report: Report;
  readonly formatDate: (format: string) => string;
  readonly hasDeclaredCharset: (position: Position) => boolean;
  /** The settings that extensions have, which win over any that we add to Halibut's. */
  readonly claimedSettings: ReadonlySet<string>;
  /** Set if the blocks are those of one section of a document that has been resolved. They come back as the preamble. */
  readonly within?: Pick<Document, 'targets'> & { readonly section: Section | undefined };
}

export interface Resolved {
  readonly document: Document;
  readonly general: GeneralSettings;
  readonly quirks: Quirks;
  /** The kinds of node in it that Halibut lacks. */
  readonly additions: readonly AddedKind[];
  readonly images: readonly Image[];
  /** The code that has a language. */
  readonly codeBlocks: AddedBlocks['codeBlocks'];
}

type OpenSection = Writable<Section> & { readonly blocks: Block[]; readonly subsections: Section[] };

/** Stands for text until it is resolved. */
const NONE: readonly Inline[] = [];

/** What text can hold, by where it is shown. Headings are repeated, as in the contents. */
const ROLES = {
  text: { takesMarks: true, footnotes: 'shown' },
  repeated: { takesMarks: true, footnotes: 'refused' },
  term: { takesMarks: false, footnotes: 'refused' },
  hidden: { takesMarks: false, footnotes: 'dropped' },
} as const;

export function resolveDocument(blocks: readonly ParsedBlock[], options: ResolveOptions): Resolved {
  return new Resolver(blocks, options).resolve();
}

class Resolver implements BlockResolver {
  readonly report: Report;
  readonly growth: Growth;
  private readonly keywords: Keywords;
  private readonly index: IndexBuilder;
  private readonly inlines: InlineResolver;
  private readonly numbers: HeadingNumbers;
  private readonly added: AddedBlocks;
  private readonly kinds = new Set<string>();
  private readonly preamble: Block[] = [];
  private readonly titles: (readonly Inline[])[] = [];
  private readonly versionIds: (readonly Inline[])[] = [];
  private readonly sections: OpenSection[] = [];
  private readonly titlePlaces: Quirks['titlePlaces'][number][] = [];
  private readonly bare = new Set<Section | undefined>();
  private readonly uncited: BibliographyEntry[] = [];
  private readonly directives: Directive[] = [];
  private readonly citedEntries: Writable<BibliographyEntry>[] = [];
  private readonly citationLabels: ParsedCitationLabel[] = [];
  /** What waits until every keyword is known, in source order. */
  private readonly deferred: (() => void)[] = [];
  private cited: ReadonlySet<string> | undefined;
  private section: OpenSection | undefined;
  /** Whether nothing has followed the last heading yet. */
  private isBare = true;

  constructor(
    private readonly parsed: readonly ParsedBlock[],
    private readonly options: ResolveOptions,
  ) {
    const { report, formatDate, hasDeclaredCharset, claimedSettings } = options;
    this.report = report;
    this.growth = new Growth(report);
    this.keywords = new Keywords(report, options.within?.targets);
    this.section = options.within?.section as OpenSection | undefined;
    this.numbers = new HeadingNumbers(report);
    this.index = new IndexBuilder(report, this.growth, hasDeclaredCharset);
    this.inlines = new InlineResolver(this.keywords, this.index, this.growth, formatDate, report, this.kinds);
    this.added = new AddedBlocks(this, parsed, claimedSettings);
  }

  resolve(): Resolved {
    const { report, keywords, inlines, sections, directives, titles, versionIds } = this;
    const { bare, titlePlaces, uncited } = this;
    const preamble = this.addBlocks(this.parsed, undefined, this.preamble);
    this.endSection();
    const general = readSettings(generalSettings, directives, report, { claimed: this.options.claimedSettings });
    this.added.addLabels(general);
    for (const section of sections) {
      if (section.type !== 'unnumbered') section.designation ??= general[section.type];
      const { designation = '', position } = section;
      if (this.growth.allows(designation.length, position)) section.label = numberedLabel(section, position);
    }
    labelEntries(this.citedEntries, this.citationLabels, { keywords, inlines, report });
    for (const finish of this.deferred) finish();
    const index = this.index.build(general.language);
    const chapters = sections.filter((section) => section.depth === 1);
    const { targets } = keywords;
    for (const { keyword } of uncited) targets.delete(keyword);
    return {
      document: { kind: 'document', titles, versionIds, preamble, chapters, sections, targets, index, directives },
      general,
      quirks: { bare, titlePlaces, uncited },
      additions: ADDED_KINDS.filter((kind) => this.kinds.has(kind)),
      images: inlines.images,
      codeBlocks: this.added.codeBlocks,
    };
  }

  /** @param container Where the `\quote` or item that holds the blocks starts. */
  addBlocks(parsed: readonly ParsedBlock[], container: Position | undefined, first: Block[] = []): Block[] {
    let out = first;
    let itemNumber = 0;
    /** The blocks of a figure that waits for what it captions. */
    let captioned: Block[] | undefined;
    for (let at = 0; at < parsed.length; at++) {
      const block = parsed[at];
      // Any other paragraph restarts the count, even one that is not shown and so does not end the list.
      itemNumber = block.kind === 'listItem' && block.type === 'numbered' ? itemNumber + 1 : 0;
      if (block.kind !== 'heading') this.isBare = false;
      if (block.kind === 'heading') out = this.addSection(block, container) ?? out;
      else if (block.kind === 'listItem') this.addItem(block, itemNumber || undefined, out);
      else if (block.kind === 'caption') captioned = this.addFigure(block, nextShown(parsed, at), out);
      else this.addBlock(block, captioned?.length === 0 ? captioned : out);
    }
    return first;
  }

  private addBlock(block: Exclude<ParsedBlock, ParsedHeading | ParsedListItem | ParsedCaption>, out: Block[]): void {
    const { position } = block;
    switch (block.kind) {
      case 'paragraph':
        // Most need nothing, and are shared with the parse.
        if (isResolved(block.children)) out.push(block as Block);
        else
          this.push(isImageAlone(block.children) ? this.added.imageBlock(block) : this.withResolvedParts(block), out);
        break;
      case 'codeBlock':
        this.push(this.added.code(block), out);
        break;
      case 'note':
        this.push(this.added.note(block), out);
        break;
      case 'table':
        this.push(this.added.table(block), out);
        break;
      case 'bibliographyEntry':
        this.addBibliographyEntry(block, out);
        break;
      case 'title':
        this.titlePlaces.push({ section: this.section, index: (this.section?.blocks ?? this.preamble).length });
        this.resolveLater(block.children, 'repeated', (title) => this.titles.push(title));
        break;
      case 'versionId':
        this.resolveLater(block.children, 'repeated', (versionId) => this.versionIds.push(versionId));
        break;
      case 'citationLabel':
        this.citationLabels.push(block);
        // The label itself is resolved earlier; this only checks the references in it.
        this.resolveLater(block.children, 'hidden', () => undefined);
        break;
      case 'noCite':
        this.deferred.push(() => block.keywords.forEach((keyword) => this.keywords.find(keyword, position)));
        break;
      case 'indexRewrite':
        this.resolveLater(block.children, 'term', (term) => this.index.addRewrite(block.tags, term, position));
        break;
      case 'directive':
        this.addDirective(block);
        this.added.noteDirective(block);
        break;
      default:
        this.push(this.withResolvedParts(block), out);
    }
  }

  private push(block: Block, out: Block[]): void {
    this.kinds.add(block.kind);
    out.push(block);
  }

  /** Gives the array that what it captions goes into, if there is such a block. */
  private addFigure(caption: ParsedCaption, content: ParsedBlock | undefined, out: Block[]): Block[] | undefined {
    const figure = this.added.figure(caption, content, this.section);
    this.keywords.define(figure);
    this.push(figure, out);
    return figureTypeOf(content) && (figure.blocks as Block[]);
  }

  /** All that a kind of block needs, unless it is numbered or has an effect elsewhere. */
  private withResolvedParts(block: Extract<ParsedBlock, { kind: Block['kind'] }>): Block {
    const copy: Record<string, unknown> = { ...block };
    for (const part of parsedTree.partsOf(block)) {
      const nodes = parsedTree.nodesIn(block, part);
      if (!nodes) continue;
      if (part.family === 'inline') this.setText(copy, part.name, nodes as ParsedInline[]);
      else copy[part.name] = this.addBlocks(nodes as ParsedBlock[], block.position);
    }
    return copy as unknown as Block;
  }

  private addDirective({ name, args, rawArgs, position, end }: ParsedDirective): void {
    this.directives.push({ name: name.toLowerCase(), args, rawArgs, position, end, section: this.section });
  }

  /** Gives the array that the blocks after the heading go into. */
  private addSection(heading: ParsedHeading, container: Position | undefined): Block[] | undefined {
    const { position, end, type, depth, keyword, designation } = heading;
    let parent = this.section;
    while (parent && parent.depth >= depth) parent = parent.parent as OpenSection | undefined;
    const number = this.numbers.next(heading);
    const section: OpenSection = {
      kind: 'section',
      position,
      end,
      type,
      depth,
      keyword,
      designation,
      number,
      label: NONE,
      title: NONE,
      blocks: [],
      parent,
      subsections: [],
    };
    parent?.subsections.push(section);
    this.endSection();
    this.sections.push(section);
    this.section = section;
    this.keywords.define(section);
    this.resolveLater(heading.children, 'repeated', (title) => (section.title = title));
    if (container === undefined) return section.blocks;
    this.report({
      severity: 'error',
      code: 'misplaced-heading',
      message: 'a heading cannot stand within `\\quote` or `\\lcont`',
      position,
      help: 'close it with `}` before the heading',
      notes: [{ message: 'the heading is inside this', position: container }],
    });
    return undefined;
  }

  private endSection(): void {
    if (this.isBare) this.bare.add(this.section);
    this.isBare = true;
  }

  private addItem(parsed: ParsedListItem, number: number | undefined, out: Block[]): void {
    const { position, end, type } = parsed;
    const keyword = number === undefined ? undefined : parsed.keyword;
    const item: Writable<ListItem> = {
      kind: 'listItem',
      position,
      end,
      type,
      keyword,
      number,
      children: NONE,
      blocks: undefined,
      section: this.section,
    };
    this.keywords.define(item);
    this.setText(item, 'children', parsed.children);
    item.blocks = parsed.blocks && this.addBlocks(parsed.blocks, position);
    const listType: List['type'] = type === 'term' ? 'description' : type;
    const last = out.at(-1);
    if (last?.kind === 'list' && last.type === listType) {
      (last.items as ListItem[]).push(item);
      (last as Writable<List>).end = end;
    } else {
      out.push({ kind: 'list', position, end, type: listType, items: [item] });
    }
  }

  private addBibliographyEntry({ position, end, keyword, children }: ParsedBibliographyEntry, out: Block[]): void {
    const entry: Writable<BibliographyEntry> = {
      kind: 'bibliographyEntry',
      position,
      end,
      keyword,
      label: NONE,
      children: NONE,
      section: this.section,
    };
    const isCited = (this.cited ??= citedKeywords(this.parsed)).has(canonical(keyword));
    this.keywords.define(entry);
    this.resolveLater(children, isCited ? 'text' : 'hidden', (resolved) => (entry.children = resolved));
    (isCited ? this.citedEntries : this.uncited).push(entry);
    if (isCited) out.push(entry);
  }

  setText<Key extends string>(node: Partial<Record<Key, unknown>>, key: Key, parsed: readonly ParsedInline[]): void {
    if (isResolved(parsed)) node[key] = parsed;
    else this.resolveLater(parsed, 'text', (text) => (node[key] = text));
  }

  private resolveLater(
    parsed: readonly ParsedInline[],
    role: keyof typeof ROLES,
    use: (text: readonly Inline[]) => unknown,
  ): void {
    const textUse = { section: this.section, references: 'shown', ...ROLES[role] } as const;
    this.deferred.push(() => use(this.inlines.resolve(parsed, textUse)));
  }
}
