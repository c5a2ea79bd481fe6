// Most problems give only the position of a node. Its end is looked up here, in the parsed tree.
import type { Position } from '../../diagnostics/problem.js';
import { lastAtMost } from '../../source/source-map.js';
import type { MacroUse, Segment } from '../../syntax/segment.js';
import { parsedTree } from '../../syntax/shapes.js';
import type { ParsedBlock } from '../../syntax/tree.js';

/** The ends of the shortest and the longest node that start at one position. */
export interface Extent {
  readonly inner: Position;
  readonly outer: Position;
}

type Located = Pick<ParsedBlock, 'position' | 'end'>;

interface FileNodes {
  /** In order: its paragraphs, and its includes and braces, which have no parts. */
  readonly blocks: readonly Located[];
  readonly uses: ReadonlyMap<Position, MacroUse>;
}

export class Extents {
  private readonly segments = new Map<Position, Segment[]>();
  private readonly files = new Map<Position, FileNodes>();
  private readonly blocks = new Map<object, ReadonlyMap<Position, Extent>>();

  constructor(segments: readonly Segment[]) {
    for (const segment of segments) {
      const others = this.segments.get(segment.base);
      if (others) others.push(segment);
      else this.segments.set(segment.base, [segment]);
    }
  }

  /** @param base That of the file which holds `position`. */
  at(base: Position, position: Position): Extent | undefined {
    const { blocks } = this.fileAt(base);
    const block = blocks.at(lastAtMost(blocks.length, (index) => blocks[index].position, position));
    const extent = block && (this.blocks.get(block) ?? this.measure(block)).get(position);
    const use = this.macroAt(base, position);
    return use ? { inner: use.end, outer: Math.max(use.end, extent?.outer ?? 0) } : extent;
  }

  macroAt(base: Position, position: Position): MacroUse | undefined {
    return this.fileAt(base).uses.get(position);
  }

  private fileAt(base: Position): FileNodes {
    let file = this.files.get(base);
    if (!file) {
      const segments = this.segments.get(base) ?? [];
      const blocks = segments.flatMap(({ blocks, include }): readonly Located[] =>
        include ? [...blocks, include] : blocks,
      );
      const uses = new Map(segments.flatMap((segment) => segment.uses).map((use) => [use.position, use]));
      this.files.set(base, (file = { blocks, uses }));
    }
    return file;
  }

  private measure(block: Located): ReadonlyMap<Position, Extent> {
    const extents = new Map<Position, Extent>();
    const add = ({ position, end }: Located): void => {
      if (end === undefined) return;
      const { inner = end, outer = end } = extents.get(position) ?? {};
      extents.set(position, { inner: Math.min(inner, end), outer: Math.max(outer, end) });
    };
    parsedTree.visit(
      [block as ParsedBlock],
      (node) => [node, ...(node.kind === 'codeBlock' ? node.lines : [])].forEach(add),
      true,
    );
    // For a heading or an item it is enough to mark the command before the text.
    const { children, lines } = block as Partial<Record<'children' | 'lines', readonly Located[]>>;
    const textStart = (children ?? lines)?.at(0)?.position ?? 0;
    if (textStart > block.position) add({ position: block.position, end: textStart });
    this.blocks.set(block, extents);
    return extents;
  }
}
