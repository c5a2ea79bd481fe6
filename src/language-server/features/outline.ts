// The structure of a file, and the names in the workspace.
import { SymbolKind, type DocumentSymbol, type FoldingRange, type SymbolInformation } from 'vscode-languageserver';
import type { Section } from '../../document/model.js';
import { plainText } from '../../document/plain-text.js';
import { parsedTree } from '../../syntax/shapes.js';
import type { Extent } from '../lexer.js';
import type { Document } from '../workspace/document.js';
import type { Source } from '../workspace/source.js';
import { describeTarget, shortened, targetsOf } from './describe.js';

/** The file's headings, each with all that stands under it there. */
function sectionsIn(document: Document, source: Source): [Section, Extent][] {
  const own = document.analysis.resolved.document.sections.filter(
    ({ position }) => document.sourceAt(position) === source,
  );
  return own.map((section, index) => {
    let next = index + 1;
    while (next < own.length && own[next].depth > section.depth) next++;
    // A macro may give several headings, which all have its place.
    const end = Math.max(own.at(next)?.position ?? Infinity, section.end ?? 0);
    return [section, source.extentOf({ position: section.position, end })];
  });
}

export function outline(document: Document, source: Source): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  const childrenOf = new Map<Section | undefined, DocumentSymbol[]>();
  const { hasTrueNumbers } = document;
  for (const [section, extent] of sectionsIn(document, source)) {
    const { number, title, keyword, depth, parent } = section;
    const children: DocumentSymbol[] = [];
    childrenOf.set(section, children);
    (childrenOf.get(parent) ?? top).push({
      name: shortened(`${(hasTrueNumbers && number) || ''} ${plainText(title)}`) || '(no title)',
      detail: keyword,
      kind: depth === 1 ? SymbolKind.Module : SymbolKind.Namespace,
      range: source.rangeOf(extent),
      selectionRange: source.rangeOf(source.extentOf(section)),
      children,
    });
  }
  return top;
}

/** Sections, code, tables, and braces that hold paragraphs. */
export function foldingRanges(document: Document, source: Source): FoldingRange[] {
  const extents = sectionsIn(document, source).map(([, extent]) => extent);
  parsedTree.visit(document.analysis.blocks, (node) => {
    const folds = node.kind === 'codeBlock' || node.kind === 'table' || ('blocks' in node && node.blocks);
    if (folds && document.sourceAt(node.position) === source) extents.push(source.extentOf(node));
  });
  return extents
    .map(({ start, end }) => ({ startLine: source.placeOf(start).line, endLine: source.placeOf(end).line }))
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}

/** The keywords and macros whose names or titles have every word of the query. */
export function workspaceSymbols(documents: readonly Document[], query: string): SymbolInformation[] {
  const words = query.toLowerCase().split(/\s+/);
  const symbols = new Map<string, SymbolInformation>();
  for (const document of documents) {
    const add = (name: string, kind: SymbolKind, span: Parameters<Source['extentOf']>[0]): void => {
      const source = document.sourceAt(span.position);
      if (!source || !words.every((word) => name.toLowerCase().includes(word))) return;
      const extent = source.extentOf(span);
      symbols.set(`${extent.start} ${source.file}`, { name, kind, location: source.locationOf(extent) });
    };
    for (const [keyword, target] of targetsOf(document)) {
      add(`${keyword} (${describeTarget(target, document)})`, SymbolKind.Key, target);
    }
    for (const { name, definition } of document.inputs.macros.values())
      add(`\\${name}`, SymbolKind.Constant, definition);
  }
  return [...symbols.values()];
}
