// Turns the parsed tree into the document. A first pass builds the sections and lists and learns every keyword; the
// text is resolved afterwards, since a reference may point forwards.
import type { Position, Report } from '../diagnostics/problem.js';
import { canonical } from '../syntax/canonical.js';
import { parsedTree } from '../syntax/shapes.js';
import type { ParsedBibliographyEntry, ParsedBlock, ParsedCitationLabel, ParsedHeading } from '../syntax/tree.js';
import type { ParsedInline, ParsedListItem, ParsedDirective } from '../syntax/tree.js';
import { citedKeywords, labelEntries } from './bibliography.js';
import { Growth } from './growth.js';
import { IndexBuilder } from './index-builder.js';
import { InlineResolver, isResolved } from './inlines.js';
import { Keywords, sectionLabel } from './keywords.js';
import type { BibliographyEntry, Block, Directive, Document, Inline, List, ListItem, Section } from './model.js';
import { HeadingNumbers } from './numbering.js';
import type { Quirks } from './quirks.js';
import { generalSettings } from './settings/general.js';
import { readSettings } from './settings/read.js';
import type { ValuesOf } from './settings/setting.js';

export interface ResolveOptions {
  readonly report: Report;
  readonly formatDate: (format: string) => string;
  readonly hasDeclaredCharset: (position: Position) => boolean;
}

export interface Resolved {
  readonly document: Document;
  readonly general: ValuesOf<typeof generalSettings>;
  readonly quirks: Quirks;
}

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };
type OpenSection = Writable<Section> & { readonly blocks: Block[]; readonly subsections: Section[] };

/** Stands for text until it is resolved. */
const NONE: readonly Inline[] = [];

export function resolveDocument(blocks: readonly ParsedBlock[], options: ResolveOptions): Resolved {
  return new Resolver(blocks, options).resolve();
}

class Resolver {
  private readonly report: Report;
  private readonly keywords: Keywords;
  private readonly index: IndexBuilder;
  private readonly inlines: InlineResolver;
  private readonly numbers: HeadingNumbers;
  private readonly growth: Growth;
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
    { report, formatDate, hasDeclaredCharset }: ResolveOptions,
  ) {
    this.report = report;
    this.growth = new Growth(report);
    this.keywords = new Keywords(report);
    this.numbers = new HeadingNumbers(report);
    this.index = new IndexBuilder(report, this.growth, hasDeclaredCharset);
    this.inlines = new InlineResolver(this.keywords, this.index, this.growth, formatDate);
  }

  resolve(): Resolved {
    const { report, keywords, inlines, sections, directives, titles, versionIds } = this;
    const { bare, titlePlaces, uncited } = this;
    const preamble = this.addBlocks(this.parsed, undefined, this.preamble);
    this.endSection();
    const general = readSettings(generalSettings, directives, report);
    for (const section of sections) {
      if (section.type !== 'unnumbered') section.designation ??= general[section.type];
      const { designation = '', position } = section;
      if (this.growth.allows(designation.length, position)) section.label = sectionLabel(section, position);
    }
    labelEntries(this.citedEntries, this.citationLabels, { keywords, inlines, report });
    for (const finish of this.deferred) finish();
    const index = this.index.build();
    const chapters = sections.filter((section) => section.depth === 1);
    const { targets } = keywords;
    for (const { keyword } of uncited) targets.delete(keyword);
    return {
      document: { kind: 'document', titles, versionIds, preamble, chapters, sections, targets, index, directives },
      general,
      quirks: { bare, titlePlaces, uncited },
    };
  }

  /** @param container Where the `\quote` or item that holds the blocks starts. */
  private addBlocks(parsed: readonly ParsedBlock[], container: Position | undefined, first: Block[] = []): Block[] {
    let out = first;
    let itemNumber = 0;
    for (const block of parsed) {
      // Any other paragraph restarts the count, even one that is not shown and so does not end the list.
      itemNumber = block.kind === 'listItem' && block.type === 'numbered' ? itemNumber + 1 : 0;
      if (block.kind !== 'heading') this.isBare = false;
      if (block.kind === 'heading') out = this.addSection(block, container) ?? out;
      else if (block.kind === 'listItem') this.addItem(block, itemNumber || undefined, out);
      else this.addBlock(block, out);
    }
    return first;
  }

  private addBlock(block: Exclude<ParsedBlock, ParsedHeading | ParsedListItem>, out: Block[]): void {
    const { position } = block;
    switch (block.kind) {
      case 'bibliographyEntry':
        this.addBibliographyEntry(block, out);
        break;
      case 'title':
        this.titlePlaces.push({ section: this.section, index: (this.section?.blocks ?? this.preamble).length });
        this.resolveLater(block.children, true, (title) => this.titles.push(title));
        break;
      case 'versionId':
        this.resolveLater(block.children, true, (versionId) => this.versionIds.push(versionId));
        break;
      case 'citationLabel':
        this.citationLabels.push(block);
        // The label itself is resolved earlier; this only checks the references in it.
        this.resolveLater(block.children, false, () => undefined);
        break;
      case 'noCite':
        this.deferred.push(() => block.keywords.forEach((keyword) => this.keywords.find(keyword, position)));
        break;
      case 'indexRewrite':
        this.resolveLater(block.children, false, (term) => this.index.addRewrite(block.tags, term, position));
        break;
      case 'directive':
        this.addDirective(block);
        break;
      default:
        out.push(this.withResolvedParts(block));
    }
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
    this.resolveLater(heading.children, true, (title) => (section.title = title));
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
    this.resolveLater(children, isCited, (resolved) => (entry.children = resolved));
    (isCited ? this.citedEntries : this.uncited).push(entry);
    if (isCited) out.push(entry);
  }

  private setText<Key extends string>(node: Record<Key, unknown>, key: Key, parsed: readonly ParsedInline[]): void {
    if (isResolved(parsed)) node[key] = parsed;
    else this.resolveLater(parsed, true, (text) => (node[key] = text));
  }

  private resolveLater(
    parsed: readonly ParsedInline[],
    takesMarks: boolean,
    use: (text: readonly Inline[]) => unknown,
  ): void {
    const textUse = { section: this.section, takesMarks, references: 'shown' } as const;
    this.deferred.push(() => use(this.inlines.resolve(parsed, textUse)));
  }
}
