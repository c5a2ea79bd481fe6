// One walker serves every pass that does not render. It knows a kind of node only by its shape.
// Its loops count, as do the others that run for every node: `for...of` allocates at each step until it is optimised,
// which in the first few builds of a process is a fifth of all that they allocate.

/** What a list of nodes holds. A line of code has no kind and no parts. */
export type Family = 'inline' | 'block' | 'row' | 'cell' | 'line';

/** A field that holds a node's children. */
export interface PartShape {
  readonly family: Family;
  readonly isOptional?: boolean;
  /** Set for text that is not shown where the node stands, such as fallback text. */
  readonly isAside?: boolean;
}

/** Any other field. The test is for nodes that extensions make. */
export interface ValueShape {
  readonly test: (value: unknown) => boolean;
}

type Shapes = Readonly<Record<string, Readonly<Record<string, PartShape | ValueShape>>>>;

export interface Part extends PartShape {
  readonly name: string;
}

export class Walker<Node extends { readonly kind: string }> {
  private readonly parts = new Map<string, readonly Part[]>();

  /** @param shapes For each kind, its fields, with the parts in reading order. */
  constructor(shapes: Shapes) {
    for (const [kind, shape] of Object.entries(shapes)) {
      const parts = Object.entries(shape).flatMap(([name, field]) =>
        'family' in field && field.family !== 'line'
          ? { name, family: field.family, isAside: field.isAside ?? false }
          : [],
      );
      this.parts.set(kind, parts);
    }
  }

  partsOf({ kind }: Node): readonly Part[] {
    return this.parts.get(kind) ?? [];
  }

  nodesIn(node: Node, { name }: Part): readonly Node[] | undefined {
    return (node as unknown as Record<string, readonly Node[] | undefined>)[name];
  }

  /** Calls `enter` for each node and then for all within it, in reading order. It can return false to pass them over. */
  visit(nodes: readonly Node[], enter: (node: Node) => unknown, withAsides = false): void {
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      if (enter(node) === false || node.kind === 'text') continue;
      const parts = this.partsOf(node);
      for (let index = 0; index < parts.length; index++) {
        const inner = withAsides || !parts[index].isAside ? this.nodesIn(node, parts[index]) : undefined;
        if (inner) this.visit(inner, enter, withAsides);
      }
    }
  }

  /** Whether any of the nodes, or any within them, passes the test. Asides count. */
  some(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      if (test(node)) return true;
      if (node.kind === 'text') continue;
      const parts = this.partsOf(node);
      for (let index = 0; index < parts.length; index++) {
        const inner = this.nodesIn(node, parts[index]);
        if (inner && this.some(inner, test)) return true;
      }
    }
    return false;
  }

  /** Joins what `special` gives for each node. Where it gives nothing, that is the node's own text and then its parts'. */
  join(nodes: readonly Node[], special: (node: Node) => string | undefined): string {
    let text = '';
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      const own = special(node) ?? (node as { text?: string }).text;
      if (own !== undefined) text += own;
      else
        for (const part of this.partsOf(node))
          if (!part.isAside) text += this.join(this.nodesIn(node, part) ?? [], special);
    }
    return text;
  }

  /** The node with each of its parts changed. It is copied only if one of them does change. */
  mapParts<Same extends Node>(node: Same, change: (nodes: readonly Node[], part: Part) => readonly unknown[]): Same {
    let result = node;
    for (const part of this.partsOf(node)) {
      const nodes = this.nodesIn(node, part);
      const changed = nodes && change(nodes, part);
      if (changed === nodes) continue;
      if (result === node) result = { ...node };
      (result as Record<string, unknown>)[part.name] = changed;
    }
    return result;
  }
}

/** Ends a `switch` over kinds of node, and compiles only if every kind has been dealt with. */
export function unhandled(node: never): never {
  throw new Error(`a node of kind \`${(node as { kind: string }).kind}\` is not handled`);
}
