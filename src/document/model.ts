// The resolved document: what every format reads. Later releases may add kinds of node.
import type { Position } from '../diagnostics/problem.js';
import type {
  BlockQuote,
  Character,
  CodeBlock,
  Copyright,
  ListItemType,
  Link,
  Paragraph,
  Quoted,
  Rule,
  SectionType,
  Styled,
  Text,
  Unbreakable,
} from '../syntax/tree.js';

/** What a keyword can name. */
export type ReferenceTarget = Section | ListItem | BibliographyEntry;

export interface Reference {
  readonly kind: 'reference';
  readonly position: Position;
  readonly end?: Position;
  readonly target: ReferenceTarget;
  /** What it says, such as "section 2.1". A style around the reference does not apply to this. */
  readonly children: readonly Inline[];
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

export type Inline =
  Text | Character<Inline> | Unbreakable | Styled<Inline> | Quoted<Inline> | Link<Inline> | Reference | IndexMark;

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

export type Block =
  Paragraph<Inline> | Copyright<Inline> | CodeBlock | Rule | BlockQuote<Block> | List | BibliographyEntry;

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

export type DocumentNode = Document | Section | Block | ListItem | Inline;
