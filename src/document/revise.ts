// Most edits change only prose: they add, remove and move nothing that another part of the document knows about. Then the
// last resolved document still holds, once the blocks of the edited sections are replaced. What is kept keeps its old
// positions, so a revised document is no place to look for problems.
import type { Position } from '../diagnostics/problem.js';
import { parsedTree, type ParsedNode } from '../syntax/shapes.js';
import type { ParsedBlock } from '../syntax/tree.js';
import type { Block, Document, DocumentNode, Section } from './model.js';
import { resolveDocument, type Resolved, type ResolveOptions } from './resolve.js';
import { documentTree } from './shapes.js';

type Node = Exclude<DocumentNode, Document>;
type Fields = Record<string, unknown>;

interface ReviseOptions extends Omit<ResolveOptions, 'report' | 'within'> {
  /** Tells the file that holds a position. */
  readonly fileOf: (position: Position) => unknown;
}

/** These have no effect outside their section. Any other kind is a landmark, which an edit of prose leaves alone. */
const PROSE: ReadonlySet<string> = new Set<ParsedNode['kind'] | Node['kind']>([
  ...(['text', 'styled', 'quoted', 'link', 'character', 'unbreakable', 'reference'] as const),
  ...(['paragraph', 'blockQuote', 'rule', 'list', 'tableRow', 'tableCell'] as const),
]);

/** Landmarks whose own text is prose. */
const HOLDERS: ReadonlySet<string> = new Set<ParsedNode['kind']>([
  'listItem',
  'codeBlock',
  'keywordLink',
  'footnote',
  'note',
  'caption',
  'table',
]);
const TEXT_FIELDS: ReadonlySet<string> = new Set(['children', 'title', 'blocks', 'lines', 'rows']);

/**
 * Changes what was resolved from `before` to suit `after`, and gives the sections that it changed, where undefined is
 * the preamble. If more than prose differs it gives nothing, and the document is no longer of use.
 */
export function reviseDocument(
  { document, quirks }: Resolved,
  before: readonly ParsedBlock[],
  after: readonly ParsedBlock[],
  options: ReviseOptions,
): Set<Section | undefined> | undefined {
  const [oldParts, newParts] = [before, after].map(bySection);
  if (oldParts.length !== newParts.length) return undefined;
  const revision = new Revision(document, options);
  const changed = new Set<Section | undefined>();
  for (let index = 0; index < newParts.length; index++) {
    if (revision.isSame(oldParts[index], newParts[index])) continue;
    const section = index === 0 ? undefined : document.sections[index - 1];
    if (!revision.replace(section, oldParts[index], newParts[index])) return undefined;
    changed.add(section);
    const bare = quirks.bare as Set<Section | undefined>;
    if (newParts[index].length > (section ? 1 : 0)) bare.delete(section);
    else bare.add(section);
  }
  return changed;
}

/** The preamble, then each heading with the blocks below it. */
function bySection(blocks: readonly ParsedBlock[]): ParsedBlock[][] {
  const parts: ParsedBlock[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading') parts.push([block]);
    else parts[parts.length - 1].push(block);
  }
  return parts;
}

class Revision {
  constructor(
    private readonly document: Document,
    private readonly options: ReviseOptions,
  ) {}

  /** Whether two pieces of parsed tree differ only in where they stand within their files. */
  isSame(a: unknown, b: unknown, ignored?: ReadonlySet<string>): boolean {
    if (a === b) return true;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
    if (Array.isArray(a))
      return Array.isArray(b) && a.length === b.length && a.every((each, at) => this.isSame(each, b[at]));
    const [first, second] = [a, b] as Fields[];
    const { fileOf } = this.options;
    for (const key in first) {
      if (key === 'position') {
        if (first.kind !== 'text' && fileOf(first.position as Position) !== fileOf(second.position as Position))
          return false;
      } else if (key !== 'end' && !ignored?.has(key) && !this.isSame(first[key], second[key])) {
        return false;
      }
    }
    // A tree from the disk lacks the fields that are undefined.
    for (const key in second) if (!(key in first) && second[key] !== undefined && !ignored?.has(key)) return false;
    return true;
  }

  replace(section: Section | undefined, before: readonly ParsedBlock[], after: readonly ParsedBlock[]): boolean {
    if (!this.haveSameLandmarks(before, after)) return false;

    let isSound = true;
    const { targets, preamble } = this.document;
    const fresh = resolveDocument(after.slice(section ? 1 : 0), {
      ...this.options,
      within: { section, targets },
      report: () => (isSound = false),
    });
    const blocks = (section?.blocks ?? preamble) as Block[];
    const kept: Node[] = [];
    documentTree.visit(blocks, (node) => !isLandmark(node) || kept.push(node));
    const grafted = isSound && graft(fresh.document.preamble, kept.reverse());
    if (!grafted || kept.length > 0) return false;
    blocks.length = 0;
    for (const block of grafted) blocks.push(block as Block);
    return true;
  }

  private haveSameLandmarks(before: readonly ParsedBlock[], after: readonly ParsedBlock[]): boolean {
    const [old, fresh] = [before, after].map((blocks) => this.landmarksIn(blocks));
    return (
      old.length === fresh.length &&
      old.every((node, at) => this.isSame(node, fresh[at], HOLDERS.has(node.kind) ? TEXT_FIELDS : undefined))
    );
  }

  private landmarksIn(blocks: readonly ParsedBlock[]): ParsedNode[] {
    const found: ParsedNode[] = [];
    const note = (node: ParsedNode): void => {
      // Citing an entry can bring it into the bibliography.
      const target = node.kind === 'reference' ? this.document.targets.get(node.keyword) : undefined;
      const cites = node.kind === 'reference' && (!target || target.kind === 'bibliographyEntry');
      // In fallback text a citation or an index mark counts for nothing, so moving one there is more than prose.
      const hides = node.kind === 'character' && node.fallback?.some(({ kind }) => kind !== 'text');
      if (cites || hides || isLandmark(node)) found.push(node);
    };
    parsedTree.visit(blocks, note, true);
    return found;
  }
}

function isLandmark(node: Node | ParsedNode): boolean {
  return node.kind === 'listItem' ? node.keyword !== undefined : !PROSE.has(node.kind);
}

/**
 * Puts the old landmarks, to which the rest of the document leads, in place of the fresh ones, with the fresh text.
 *
 * @param kept The old landmarks that are still to be placed, last first.
 */
function graft(fresh: readonly Node[], kept: Node[]): Node[] | undefined {
  let isMatched = true;
  function place(node: Node): Node {
    const old = isLandmark(node) ? kept.pop() : undefined;
    if (isLandmark(node) && (!old || !isAlike(old, node))) isMatched = false;
    const grafted = documentTree.mapParts(node, (nodes) => nodes.map(place));
    if (!old || !isMatched || old.kind === 'table') return grafted;
    // Code is shared with the parse, so it is never changed.
    if (old.kind === 'codeBlock') return { ...grafted, language: old.language } as Node;
    for (const part of documentTree.partsOf(grafted)) {
      if (part.name !== 'label') (old as unknown as Fields)[part.name] = documentTree.nodesIn(grafted, part);
    }
    return old;
  }
  const result = fresh.map(place);
  return isMatched ? result : undefined;
}

/** An item's number and a figure's type come from the prose around them. */
function isAlike(old: Node, fresh: Node): boolean {
  if (old.kind === 'listItem' && fresh.kind === 'listItem') return old.number === fresh.number;
  return old.kind === 'figure' && fresh.kind === 'figure' ? old.type === fresh.type : old.kind === fresh.kind;
}
