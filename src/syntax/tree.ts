// The parsed tree. Every node is plain data, tagged by `kind`. Later releases may add kinds.
import type { Position } from '../diagnostics/problem.js';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly position: Position;
  /** Just past its last character. Absent in what stands in no source, such as the words of a reference. */
  readonly end?: Position;
}

/** A run of words. A line may break at a space or after a hyphen. */
export interface Text extends Node<'text'> {
  readonly text: string;
}

/** `\u`: one character, and what to print where the output cannot hold it. */
export interface Character<Child> extends Node<'character'> {
  readonly text: string;
  readonly fallback?: readonly Child[];
}

/** Text in which a line never breaks: the space of `\_`, the hyphen of `\-`, a date, the word for a chapter. */
export interface Unbreakable extends Node<'unbreakable'> {
  readonly text: string;
}

export type InlineStyle = 'emphasis' | 'strong' | 'code' | 'weakCode';

/** `\e`, `\s`, `\c` and `\cw`. Styles do not nest. */
export interface Styled<Child> extends Node<'styled'> {
  readonly style: InlineStyle;
  readonly children: readonly Child[];
}

/** `\q` */
export interface Quoted<Child> extends Node<'quoted'> {
  readonly children: readonly Child[];
}

/** `\W` */
export interface Link<Child> extends Node<'link'> {
  readonly url: string;
  readonly children: readonly Child[];
}

/** `\k` and `\K` */
export interface ParsedReference extends Node<'reference'> {
  readonly keyword: string;
  readonly capitalised: boolean;
}

/** An invisible mark that the index points to. `\I` gives a mark alone; `\i` and `\ii` give a mark, then their text. */
export interface ParsedIndexMark extends Node<'indexMark'> {
  /** What `\IM` knows the mark by. */
  readonly tag: string;
  /** What the index shows, unless `\IM` says otherwise. */
  readonly term: readonly ParsedInline[];
}

/** `\date` */
export interface ParsedDate extends Node<'date'> {
  /** As for C's `strftime`. */
  readonly format: string;
  /** Set in the index term of `\ii`. */
  readonly lowerCase?: boolean;
}

/** `\link`: a reference in the author's own words. */
export interface ParsedKeywordLink extends Node<'keywordLink'> {
  readonly keyword: string;
  readonly children: readonly ParsedInline[];
}

/** `\br` */
export type LineBreak = Node<'lineBreak'>;

/** `\image` */
export interface ParsedImage extends Node<'image'> {
  /** A path from the file that the node stands in, or a web address. */
  readonly source: string;
  /** In CSS pixels, such as `320`, or as a share of the text's width, such as `50%`. */
  readonly width?: string;
  /** The alt text. An image with none is decoration. */
  readonly children: readonly ParsedInline[];
}

/** `\footnote` */
export interface ParsedFootnote extends Node<'footnote'> {
  readonly children: readonly ParsedInline[];
}

export type ParsedInline =
  | Text
  | Character<ParsedInline>
  | Unbreakable
  | Styled<ParsedInline>
  | Quoted<ParsedInline>
  | Link<ParsedInline>
  | ParsedReference
  | ParsedIndexMark
  | ParsedDate
  | ParsedKeywordLink
  | LineBreak
  | ParsedImage
  | ParsedFootnote;

export interface Paragraph<Child> extends Node<'paragraph'> {
  readonly children: readonly Child[];
}

/** `\copyright`: shown like a paragraph, and copied into the formats that have a place for it. */
export interface Copyright<Child> extends Node<'copyright'> {
  readonly children: readonly Child[];
}

export interface CodeLine {
  readonly text: string;
  /** The `\e` line below: `b` under what is bold and `i` under what is italic. */
  readonly emphasis?: string;
  readonly position: Position;
  readonly end?: Position;
}

/** A paragraph of `\c` lines. */
export interface CodeBlock extends Node<'codeBlock'> {
  readonly lines: readonly CodeLine[];
  /** As `\code` names it. Once resolved, it may come from `\cfg{code-language}`. Empty or absent for none. */
  readonly language?: string;
}

/** `\rule` */
export type Rule = Node<'rule'>;

/** `\quote` */
export interface BlockQuote<Child> extends Node<'blockQuote'> {
  readonly blocks: readonly Child[];
}

/** `\b`, `\n`, `\dt` and `\dd` */
export type ListItemType = 'bullet' | 'numbered' | 'term' | 'description';

/** Items become lists later, since a list can run on from one file into the next. */
export interface ParsedListItem extends Node<'listItem'> {
  readonly type: ListItemType;
  readonly keyword?: string;
  readonly children: readonly ParsedInline[];
  /** What `\lcont` adds to the item. */
  readonly blocks?: readonly ParsedBlock[];
}

/** `\C`, `\A`, `\U`, and `\H` or `\S` */
export type SectionType = 'chapter' | 'appendix' | 'unnumbered' | 'section';

export interface ParsedHeading extends Node<'heading'> {
  readonly type: SectionType;
  /** 1 for any kind of chapter, 2 for `\H`, 3 for `\S`, 4 for `\S2`. */
  readonly depth: number;
  readonly keyword?: string;
  /** The word that replaces "Chapter" or "Section" for this heading. */
  readonly designation?: string;
  readonly children: readonly ParsedInline[];
}

/** `\title` */
export interface ParsedTitle extends Node<'title'> {
  readonly children: readonly ParsedInline[];
}

/** `\versionid` */
export interface ParsedVersionId extends Node<'versionId'> {
  readonly children: readonly ParsedInline[];
}

/** `\B` */
export interface ParsedBibliographyEntry extends Node<'bibliographyEntry'> {
  readonly keyword: string;
  readonly children: readonly ParsedInline[];
}

/** `\BR`: what citations of an entry say in place of its number. */
export interface ParsedCitationLabel extends Node<'citationLabel'> {
  readonly keyword: string;
  readonly children: readonly ParsedInline[];
}

/** `\nocite` */
export interface ParsedNoCite extends Node<'noCite'> {
  readonly keywords: readonly string[];
}

/** `\IM`: lists the marks with these tags under this text. */
export interface ParsedIndexRewrite extends Node<'indexRewrite'> {
  readonly tags: readonly string[];
  readonly children: readonly ParsedInline[];
}

/** `\cfg` */
export interface ParsedDirective extends Node<'directive'> {
  readonly name: string;
  readonly args: readonly string[];
  /** The arguments as they were saved, a character for each byte and with `\u` left alone, for verbatim HTML. */
  readonly rawArgs: readonly string[];
}

export type NoteType = 'note' | 'tip' | 'important' | 'warning' | 'caution';

/** `\note`, `\tip` and so on. */
export interface ParsedNote extends Node<'note'> {
  readonly type: NoteType;
  readonly title?: readonly ParsedInline[];
  readonly children: readonly ParsedInline[];
  /** What `\lcont` adds to it. */
  readonly blocks?: readonly ParsedBlock[];
}

/** `\caption`: it belongs to the image, table or code that follows. */
export interface ParsedCaption extends Node<'caption'> {
  readonly keyword?: string;
  readonly children: readonly ParsedInline[];
}

export type ColumnAlignment = 'left' | 'centre' | 'right';

export interface ParsedTableCell extends Node<'tableCell'> {
  /** Set for `\<` and `\^`, which have no text of their own. */
  readonly joins?: 'left' | 'above';
  readonly children: readonly ParsedInline[];
}

/** `\th` and `\tr` */
export interface ParsedTableRow extends Node<'tableRow'> {
  readonly isHeader?: boolean;
  readonly cells: readonly ParsedTableCell[];
}

/** Rows that follow each other. */
export interface ParsedTable extends Node<'table'> {
  /** What `\table` gives for each column. */
  readonly alignments?: readonly ColumnAlignment[];
  readonly rows: readonly ParsedTableRow[];
}

export type ParsedBlock =
  | Paragraph<ParsedInline>
  | Copyright<ParsedInline>
  | CodeBlock
  | Rule
  | BlockQuote<ParsedBlock>
  | ParsedListItem
  | ParsedHeading
  | ParsedTitle
  | ParsedVersionId
  | ParsedBibliographyEntry
  | ParsedCitationLabel
  | ParsedNoCite
  | ParsedIndexRewrite
  | ParsedDirective
  | ParsedNote
  | ParsedCaption
  | ParsedTable;
