// What a help file holds. Every string is in Windows-1252, a character for each byte, and has no NUL.
import type { Position } from '../../../diagnostics/problem.js';

export interface Font {
  readonly face: string;
  readonly family: 'modern' | 'roman' | 'swiss';
  readonly points: number;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isStruckOut?: boolean;
}

export type Command =
  | { readonly kind: 'font'; readonly fontNumber: number }
  | { readonly kind: 'jump'; readonly contextId: string }
  | { readonly kind: 'endJump' | 'tab' | 'newLine' };

export type Content = (string | Command)[];

/** Measures are in half points. */
export interface ParagraphFormat {
  readonly spaceBelow?: number;
  readonly leftIndent?: number;
  readonly firstLineIndent?: number;
  readonly tabStop?: number;
  readonly isCentred?: boolean;
}

export interface Paragraph {
  readonly format: ParagraphFormat;
  readonly content: Content;
}

export interface Topic {
  readonly title: string;
  /** The names that jumps and programs know it by. No two in a file may have the same hash. */
  readonly contextIds: readonly string[];
  readonly position: Position;
}

export interface TopicText {
  /** Runs when the topic is shown. */
  readonly macro: string;
  /** Stays in view while the body scrolls. */
  readonly heading: readonly Paragraph[];
  readonly body: readonly Paragraph[];
}

export interface Keyword {
  readonly text: string;
  /** Indexes into the file's topics. */
  readonly topicNumbers: readonly number[];
  readonly position: Position;
}

export interface LocatedText {
  readonly text: string;
  readonly position: Position;
}

/** All but the topics. */
export interface FileDetails {
  readonly title: LocatedText;
  readonly copyright: LocatedText;
  readonly created: Date | undefined;
  /** Run when the file is opened. */
  readonly macros: readonly string[];
  readonly fonts: readonly Font[];
  /** No two may have the same text. */
  readonly keywords: readonly Keyword[];
}
