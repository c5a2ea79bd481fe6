// Gives a format a document with only the kinds of node that it draws.
import { copyOf } from './copy.js';
import type {
  AddedKind,
  Block,
  Document,
  DocumentNode,
  Footnote,
  Inline,
  Reference,
  ReferenceTarget,
  Section,
} from './model.js';
import type { Resolved } from './resolve.js';
import { documentTree } from './shapes.js';
import { isAddition, simplify } from './simplify.js';

type Node = Exclude<DocumentNode, Document>;

/** Where the text of footnotes goes, in a format that does not draw them. */
export type FootnotePlace = 'chapter' | 'section';

export function lower(resolved: Resolved, drawn: readonly AddedKind[], footnotePlace: FootnotePlace): Resolved {
  const { document, quirks } = copyOf({ document: resolved.document, quirks: resolved.quirks });
  new Lowering(document, drawn).run(footnotePlace);
  return { ...resolved, document, quirks };
}

/** Changes a copy of the document in place. */
class Lowering {
  private footnotes: Footnote[] = [];
  /** `[1]` would pass for a citation in a document that has those. */
  private readonly markStart: string;

  constructor(
    private readonly document: Document,
    private readonly drawn: readonly AddedKind[],
  ) {
    this.markStart = [...document.targets.values()].some(({ kind }) => kind === 'bibliographyEntry') ? '[^' : '[';
  }

  run(footnotePlace: FootnotePlace): void {
    const { titles, versionIds, preamble, sections, index, targets } = this.document;
    for (const text of [...titles, ...versionIds, ...index.map(({ term }) => term)]) this.lowerInPlace(text);
    this.lowerInPlace(preamble);
    this.addFootnotes(preamble, undefined);
    sections.forEach((section, order) => {
      this.lowerInPlace(section.title);
      this.lowerInPlace(section.blocks);
      const endsChapter = (sections.at(order + 1)?.depth ?? 1) === 1;
      if (endsChapter || footnotePlace === 'section') this.addFootnotes(section.blocks, section);
    });
    for (const [keyword, target] of targets) {
      const kept = this.standIn(target);
      if (kept) (targets as Map<string, ReferenceTarget>).set(keyword, kept);
      else (targets as Map<string, ReferenceTarget>).delete(keyword);
    }
  }

  private lowerInPlace(nodes: readonly Node[]): void {
    const out = nodes as Node[];
    for (const node of out.splice(0)) this.add(node, out);
  }

  private add(node: Node, out: Node[]): void {
    if (isAddition(node) && !this.drawn.includes(node.kind)) {
      for (const simpler of simplify(node, this.moveFootnote)) this.add(simpler, out);
    } else if (node.kind === 'reference' && !this.retarget(node)) {
      for (const child of node.children) this.add(child, out);
    } else {
      for (const part of documentTree.partsOf(node)) {
        const nodes = documentTree.nodesIn(node, part);
        if (nodes) this.lowerInPlace(nodes);
      }
      // A picture with no alt text, or an empty row, leaves nothing to show.
      if (node.kind !== 'paragraph' || node.children.length > 0) out.push(node);
    }
  }

  /** A figure that is not drawn is no longer a target, so its section stands in for it. */
  private standIn(target: ReferenceTarget): ReferenceTarget | undefined {
    return target.kind === 'figure' && !this.drawn.includes('figure') ? target.section : target;
  }

  private retarget(reference: Reference): boolean {
    const target = this.standIn(reference.target);
    if (target && target !== reference.target) Object.assign(reference, { target, hasOwnText: true });
    return target !== undefined;
  }

  private readonly moveFootnote = (footnote: Footnote): Inline => {
    this.footnotes.push(footnote);
    return this.markOf(footnote);
  };

  private markOf({ position, number }: Footnote): Inline {
    return { kind: 'unbreakable', position, text: `${this.markStart}${number}]` };
  }

  private addFootnotes(blocks: readonly Block[], section: Section | undefined): void {
    const footnotes = this.footnotes.splice(0);
    if (footnotes.length > 0) this.add({ kind: 'rule', position: footnotes[0].position }, blocks as Block[]);
    for (const footnote of footnotes) {
      const { position, end, children } = footnote;
      documentTree.visit(children, (node) => node.kind !== 'indexMark' || Object.assign(node, { section }));
      const label: Inline[] = [this.markOf(footnote), { kind: 'text', position, text: ' ' }];
      this.add({ kind: 'paragraph', position, end, children: [...label, ...children] }, blocks as Block[]);
    }
  }
}
