// The resolved document: what every format reads. Later releases may add kinds of node.
import type { Position } from '../diagnostics/problem.js';
import type {
  BlockQuote,
  Character,
  CodeBlock,
  ColumnAlignment,
  Copyright,
  LineBreak,
  ListItemType,
  Link,
  NoteType,
  Paragraph,
  Quoted,
  Rule,
  SectionType,
  Styled,
  Text,
  Unbreakable,
} from '../syntax/tree.js';

/** What a keyword can name. */
export type ReferenceTarget = Section | ListItem | BibliographyEntry | Figure;

export interface Reference {
  readonly kind: 'reference';
  readonly position: Position;
  readonly end?: Position;
  readonly target: ReferenceTarget;
  /** What it says, such as "section 2.1". A style around the reference does not apply to this. */
  readonly children: readonly Inline[];
  /** Set if its words are not the target's name, as with `\link`, so that a format must not put that in their place. */
  readonly hasOwnText?: boolean;
}

/** An invisible place that the index points to. */
export interface IndexMark {
  readonly kind: 'indexMark';
  readonly position: Position;
  readonly end?: Position;
  /** Counts the document's marks from 0, in source order. */
  readonly id: number;
  /** Absent before the first chapter. */
  readonly section: Section | undefined;
  /** The entries that list this mark. */
  readonly entries: readonly IndexEntry[];
}

/** The file of an image, one for all the nodes that show the same bytes. */
export interface ImageFile {
  /** A hash of the contents, and the extension of the type that they really have. */
  readonly name: string;
  readonly mediaType: string;
  /** In CSS pixels, the right way up. */
  readonly width: number;
  readonly height: number;
  readonly contents: Uint8Array;
}

export interface Image {
  readonly kind: 'image';
  readonly position: Position;
  readonly end?: Position;
  /** The path or web address, as it was written. */
  readonly source: string;
  /** Absent for a web address, which is never fetched. */
  readonly file: ImageFile | undefined;
  /** In CSS pixels, such as `320`, or as a share of the text's width, such as `50%`. */
  readonly width?: string;
  /** The alt text. An image with none is decoration. */
  readonly children: readonly Inline[];
}

export interface Footnote {
  readonly kind: 'footnote';
  readonly position: Position;
  readonly end?: Position;
  /** Counts the document's footnotes from 0. */
  readonly id: number;
  /** Counts those of its chapter from 1. */
  readonly number: number;
  readonly children: readonly Inline[];
  readonly section: Section | undefined;
}

export type Inline =
  | Text
  | Character<Inline>
  | Unbreakable
  | Styled<Inline>
  | Quoted<Inline>
  | Link<Inline>
  | Reference
  | IndexMark
  | LineBreak
  | Image
  | Footnote;

export interface ListItem {
  readonly kind: 'listItem';
  readonly position: Position;
  readonly end?: Position;
  readonly type: ListItemType;
  readonly keyword: string | undefined;
  /** Only a numbered item has one. */
  readonly number: number | undefined;
  readonly children: readonly Inline[];
  /** What `\lcont` adds to the item. */
  readonly blocks: readonly Block[] | undefined;
  readonly section: Section | undefined;
}

export interface List {
  readonly kind: 'list';
  readonly position: Position;
  readonly end?: Position;
  /** A description list holds terms and descriptions, in any order. */
  readonly type: 'bullet' | 'numbered' | 'description';
  readonly items: readonly ListItem[];
}

/** An entry that is cited, or named by `\nocite`. The others are left out of the document. */
export interface BibliographyEntry {
  readonly kind: 'bibliographyEntry';
  readonly position: Position;
  readonly end?: Position;
  readonly keyword: string;
  /** "[1]", or what `\BR` gave. */
  readonly label: readonly Inline[];
  readonly children: readonly Inline[];
  readonly section: Section | undefined;
}

/** A paragraph that shows one image and nothing else. The image may be in a link, and have index marks beside it. */
export interface ImageBlock {
  readonly kind: 'imageBlock';
  readonly position: Position;
  readonly end?: Position;
  readonly children: readonly Inline[];
}

export interface Note {
  readonly kind: 'note';
  readonly position: Position;
  readonly end?: Position;
  readonly type: NoteType;
  /** The word for its type, such as "Warning". */
  readonly label: readonly Inline[];
  readonly title?: readonly Inline[];
  /** Its first paragraph, which may be empty. */
  readonly children: readonly Inline[];
  readonly blocks?: readonly Block[];
}

export interface TableCell {
  readonly kind: 'tableCell';
  readonly position: Position;
  readonly end?: Position;
  /** The first that it covers, counting from 0. */
  readonly column: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
  readonly children: readonly Inline[];
}

export interface TableRow {
  readonly kind: 'tableRow';
  readonly position: Position;
  readonly end?: Position;
  /** No cell spans both a header row and a body row. */
  readonly isHeader: boolean;
  /** Those that start in this row. */
  readonly cells: readonly TableCell[];
}

/** Its cells cover the whole grid, and none overlaps another. */
export interface Table {
  readonly kind: 'table';
  readonly position: Position;
  readonly end?: Position;
  /** One for each column. */
  readonly alignments: readonly ColumnAlignment[];
  readonly rows: readonly TableRow[];
}

/** An image, a table or some code, with a caption. */
export interface Figure {
  readonly kind: 'figure';
  readonly position: Position;
  readonly end?: Position;
  readonly type: 'figure' | 'table' | 'example';
  readonly keyword: string | undefined;
  /** The word for its type, such as "Table". */
  readonly designation: string;
  /** Such as "2.1". */
  readonly number: string;
  /** The designation and the number. */
  readonly label: readonly Inline[];
  /** The caption. */
  readonly children: readonly Inline[];
  /** What it captions. */
  readonly blocks: readonly Block[];
  readonly section: Section | undefined;
}

export type Block =
  | Paragraph<Inline>
  | Copyright<Inline>
  | CodeBlock
  | Rule
  | BlockQuote<Block>
  | List
  | BibliographyEntry
  | ImageBlock
  | Note
  | Table
  | Figure;

export interface Section {
  readonly kind: 'section';
  /** With `end`, the span of its heading. */
  readonly position: Position;
  readonly end?: Position;
  readonly type: SectionType;
  /** 1 for any kind of chapter, 2 for `\H`, 3 for `\S`, 4 for `\S2`. */
  readonly depth: number;
  readonly keyword: string | undefined;
  /** "Chapter", "Section" or the like. An unnumbered chapter has none. */
  readonly designation: string | undefined;
  /** Such as "2.1" or "A". An unnumbered chapter has none. */
  readonly number: string | undefined;
  /** The designation and the number, such as "Section 2.1"; empty for an unnumbered chapter. */
  readonly label: readonly Inline[];
  readonly title: readonly Inline[];
  /** What stands between the heading and the next heading of any depth. */
  readonly blocks: readonly Block[];
  readonly parent: Section | undefined;
  readonly subsections: readonly Section[];
}

export interface IndexEntry {
  readonly term: readonly Inline[];
  /** In source order. */
  readonly marks: readonly IndexMark[];
  readonly position: Position;
}

/** One use of `\cfg`, in a file or in the options. */
export interface Directive {
  /** In lower case. */
  readonly name: string;
  readonly args: readonly string[];
  /** The arguments as they were saved, a character for each byte. */
  readonly rawArgs: readonly string[];
  readonly position: Position;
  readonly end?: Position;
  /** The section it stands in. Those from the options stand at the end of the document. */
  readonly section: Section | undefined;
}

export interface Document {
  readonly kind: 'document';
  /** A document should have one title, but may have any number. */
  readonly titles: readonly (readonly Inline[])[];
  readonly versionIds: readonly (readonly Inline[])[];
  /** What stands before the first chapter. */
  readonly preamble: readonly Block[];
  /** The sections of depth 1. */
  readonly chapters: readonly Section[];
  /** The sections of every depth, in reading order. */
  readonly sections: readonly Section[];
  /** By keyword, in source order. */
  readonly targets: ReadonlyMap<string, ReferenceTarget>;
  /** Sorted. */
  readonly index: readonly IndexEntry[];
  /** In source order. */
  readonly directives: readonly Directive[];
}

/** The kinds of node that Halibut lacks. A format gets one only if it says that it draws it. */
export type AddedKind = 'lineBreak' | 'image' | 'imageBlock' | 'footnote' | 'note' | 'table' | 'figure';

export type DocumentNode = Document | Section | Block | ListItem | TableRow | TableCell | Inline;
