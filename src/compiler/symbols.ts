// The names in a document and their places. They come from the parsed tree, so an error takes none of them away.
import type { Position, Span } from '../diagnostics/problem.js';
import { parsedTree, type ParsedNode } from '../syntax/shapes.js';
import type { Analysis } from './analysis.js';
import type { Inputs } from './inputs/load.js';

/** The span is that of the whole command which has the name. */
export interface Occurrence extends Span {
  readonly name: string;
}

interface Symbols {
  /** Where each is defined, even if twice. */
  readonly keywords: readonly Occurrence[];
  /** Where keywords are used, even unknown ones. */
  readonly references: readonly Occurrence[];
  readonly macroUses: readonly Occurrence[];
  /** By their tags. */
  readonly indexMarks: readonly Occurrence[];
}

const REFERRING: ReadonlySet<ParsedNode['kind']> = new Set(['reference', 'keywordLink', 'citationLabel'] as const);

export function symbolsOf({ macros, segments }: Inputs, { blocks }: Analysis): Symbols {
  const keywords: Occurrence[] = [];
  const references: Occurrence[] = [];
  const indexMarks: Occurrence[] = [];
  const at = (name: string, { position, end = position }: { position: Position; end?: Position }): Occurrence => ({
    name,
    position,
    end,
  });

  // An index term repeats the text that follows its mark.
  const seen = new Set<ParsedNode>();
  parsedTree.visit(
    blocks,
    (node) => {
      if (node.kind === 'indexMark') indexMarks.push(at(node.tag, node));
      else if (node.kind === 'noCite') for (const keyword of node.keywords) references.push(at(keyword, node));
      else if ('keyword' in node && node.keyword !== undefined && !seen.has(node)) {
        seen.add(node);
        (REFERRING.has(node.kind) ? references : keywords).push(at(node.keyword, node));
      }
    },
    true,
  );
  return {
    keywords,
    references,
    macroUses: segments.flatMap(({ uses }) => uses).filter(({ name }) => macros.has(name)),
    indexMarks,
  };
}
