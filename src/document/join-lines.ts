// Takes out the spaces that line ends left between characters of scripts that have no spaces.
import { UNSPACED } from '../source/scripts.js';
import { withLineEnds, type WrappedText } from '../syntax/line-ends.js';
import { copyOf } from './copy.js';
import type { Document, DocumentNode, Inline } from './model.js';
import type { Quirks } from './quirks.js';
import { documentTree } from './shapes.js';

type Node = Exclude<DocumentNode, Document>;

/** Punctuation that Chinese and Japanese share with Latin text. */
const SHARED = /[\xb7\u2014\u2015\u2018\u2019\u201c\u201d\u2025\u2026\u203b]/;
const LINE_END = /(?<=(.))\n+(?=(.))/gu;
const OBJECT = '\ufffc';

export function hasUnspacedText(document: Document): boolean {
  const isUnspaced = (node: Node): boolean => 'text' in node && UNSPACED.test(node.text);
  return [...textsOf(document), document.preamble, document.chapters].some((nodes) =>
    documentTree.some(nodes, isUnspaced),
  );
}

/** Changes copies, since a document shares its text with cached parses. */
export function withLinesJoined<Whole extends { readonly document: Document; readonly quirks: Quirks }>(
  whole: Whole,
): Whole {
  const { document, quirks } = copyOf({ document: whole.document, quirks: whole.quirks });
  textsOf(document).forEach(joinLines);
  joinLinesIn([...document.preamble, ...document.chapters]);
  return { ...whole, document, quirks };
}

/** Changes the blocks themselves, whose lists of nodes must be their own. */
export function joinLinesIn(blocks: readonly Node[]): void {
  documentTree.visit(blocks, (node) => {
    if (INLINE_KINDS.has(node.kind)) return;
    for (const part of documentTree.partsOf(node)) {
      if (part.family === 'inline') joinLines((documentTree.nodesIn(node, part) ?? []) as Inline[]);
    }
  });
}

/** Changes a copy of some text. */
export function joinedText(inlines: readonly Inline[]): readonly Inline[] {
  const copy = (nodes: readonly Node[]): Node[] => nodes.map((node) => documentTree.mapParts(node, copy));
  const joined = copy(inlines) as Inline[];
  joinLines(joined);
  return joined;
}

/** Those whose words are part of the text around them. */
const INLINE_KINDS: ReadonlySet<string> = new Set(['styled', 'quoted', 'link', 'reference', 'character']);

function textsOf({ titles, versionIds, index }: Document): (readonly Inline[])[] {
  return [...titles, ...versionIds, ...index.map(({ term }) => term)];
}

function joinLines(inlines: readonly Inline[]): void {
  const text = spelling(inlines);
  const dropped = new Set<number>();
  for (const { 0: ends, 1: before, 2: after, index } of text.includes('\n') ? text.matchAll(LINE_END) : []) {
    const sides = [before, after];
    if (!sides.some((side) => UNSPACED.test(side)) || !sides.every((side) => UNSPACED.test(side) || SHARED.test(side)))
      continue;
    for (let at = 0; at < ends.length; at++) dropped.add(index + at);
  }
  if (dropped.size > 0) drop(inlines as Inline[], dropped, 0);
}

function spelling(inlines: readonly Inline[]): string {
  return inlines
    .map((node) => ('children' in node && INLINE_KINDS.has(node.kind) ? spelling(node.children) : spellingOfLeaf(node)))
    .join('');
}

function spellingOfLeaf(node: Inline): string {
  if (node.kind === 'text') return withLineEnds(node);
  if ('text' in node) return node.text.replaceAll('\n', OBJECT);
  return node.kind === 'indexMark' || node.kind === 'footnote' ? '' : OBJECT;
}

/** Takes out the characters at some offsets in the spelling, where `inlines` starts at `start`. Gives their end. */
function drop(inlines: Inline[], dropped: ReadonlySet<number>, start: number): number {
  let offset = start;
  for (const node of inlines.splice(0)) {
    if ('children' in node && INLINE_KINDS.has(node.kind)) {
      offset = drop(node.children as Inline[], dropped, offset);
      inlines.push(node);
      continue;
    }
    const kept = node.kind === 'text' ? without(node, dropped, offset) : node;
    if (kept) inlines.push(kept);
    offset += spellingOfLeaf(node).length;
  }
  return offset;
}

function without(node: WrappedText, dropped: ReadonlySet<number>, start: number): WrappedText | undefined {
  const text = node.text.replace(/ /g, (space, at: number) => (dropped.has(start + at) ? '' : space));
  if (text === node.text) return node;
  return text === '' ? undefined : { ...node, text, lines: undefined };
}
