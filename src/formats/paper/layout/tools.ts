// What the parts of the layout work with, and how they reach the parts that are loaded only on demand.
import type { Block, Document, IndexEntry, Inline, Section } from '../../../document/model.js';
import type { Addition } from '../../../document/simplify.js';
import type { CodeBlock, CodeLine } from '../../../syntax/tree.js';
import type { BoxStyle, Flow } from './flow.js';
import type { Colour, Frame, Place } from './frame.js';
import type { Alignment } from './cut.js';
import type { Geometry } from './geometry.js';
import type { Line } from './line.js';
import type { Pages } from './pages.js';
import type { Styles, TextStyle } from './styles.js';
import type { Typesetter } from './typesetter.js';

export interface Tools {
  readonly geometry: Geometry;
  readonly styles: Styles;
  readonly typesetter: Typesetter;
  readonly bullet: string;
  /** Empty if the document names none. */
  readonly language: string;
  readonly look: Look;
  /** These are absent if the document has no use for them. */
  readonly added: Additions | undefined;
  readonly colourCode: ((lines: readonly CodeLine[], language: string) => Span[][]) | undefined;
}

/** What Halibut's layout lacks. */
export interface Additions {
  addBlock(flow: Flow, block: Addition & Block, tools: Tools): void;
  fillPages(flow: Flow, pages: Pages, tools: Tools): void;
}

/** All that differs between the themes, besides the defaults of settings. */
export interface Look {
  /** For links and labels. Without one they are like the text. */
  readonly accent?: Colour;
  readonly border: Colour;
  readonly shade: Colour;
  readonly rule: Colour;
  /** That of prose. */
  readonly alignment: Alignment;
  readonly contentsDepth: number;
  /** Whether the title comes first wherever it stands, and the pages before the first chapter are numbered apart. */
  readonly hasFrontMatter: boolean;
  /** Whether a description stands closer to its term than paragraphs do to each other. */
  readonly hasTightTerms: boolean;
  /** The share of the text's width beyond which a table takes all of it. */
  readonly widensTablesFrom: number;
  /** What lies behind a `\quote`, which is indented by `indent`. */
  readonly quoteBackground?: (indent: number) => BoxStyle['background'];
  /** How far to indent within `flow`, given what the settings ask. */
  indent(flow: Flow, wanted: number): number;
  styleOf(part: 'term' | 'copyright', tools: Tools): TextStyle;

  addTitle(flow: Flow, title: readonly Inline[], document: Document, tools: Tools): void;
  /** Adds the heading of the contents or the index. */
  addOpening(flow: Flow, word: string, tools: Tools): void;
  addHeading(flow: Flow, section: Section, tools: Tools): void;
  addCode(flow: Flow, block: CodeBlock, tools: Tools): void;
  addContents(flow: Flow, entries: readonly ContentsEntry[], addEntry: AddEntry, tools: Tools): void;
  addIndex(flow: Flow, entries: readonly IndexEntry[], labelOf: PageLabel, tools: Tools): void;
  /** Adds what stands in the margins. */
  furnish(book: Bound, tools: Tools): void;
}

/** The number that is printed on a page, given its place from 1. */
export type PageLabel = (page: number) => string;

/** A document whose text is all on its pages. */
export interface Bound {
  readonly document: Document;
  readonly pages: readonly Frame[];
  readonly labelOf: PageLabel;
  /** The contents and the index, if there are any. */
  readonly parts: readonly { readonly word: string; readonly place: Place }[];
}

/** Part of a line of code. */
export interface Span {
  readonly text: string;
  readonly mark: string;
  readonly colour?: Colour;
}

export interface ContentsEntry {
  /** The index has none. */
  readonly section?: Section;
  readonly title: readonly Inline[] | string;
  readonly place: Place;
}

/** The styles of what follows an entry's title. All leaders have the same. */
export interface Ending {
  readonly number: TextStyle;
  readonly leader?: TextStyle;
}

/** Makes an entry's lines into a link, and has `addLines` put them in the flow. */
export type AddEntry = (
  flow: Flow,
  entry: ContentsEntry,
  lines: readonly Line[],
  ending: Ending,
  addLines: () => void,
) => void;
