import type { DocumentNode, Inline } from './model.js';
import { simplify } from './simplify.js';

/** Renders a node, or a list of them end to end. */
export type RenderNodes = (nodes: DocumentNode | readonly DocumentNode[] | undefined) => string;

/** A function for each kind of node. Each is given `render`, to use on the node's parts. */
export type NodeRenderers = {
  readonly [Node in DocumentNode as Node['kind']]?: (node: Node, render: RenderNodes) => string;
};

/**
 * Renders a document, or part of one, from one small function for each kind of node. A kind with no function gives
 * its text through `text` and the rest of its parts in order, so a format keeps working when new kinds are added.
 */
export function renderTree(nodes: DocumentNode | readonly DocumentNode[], renderers: NodeRenderers): string {
  const render: RenderNodes = (part) => {
    if (part === undefined) return '';
    if (!('kind' in part)) return part.map((node) => render(node)).join('');
    const renderer = renderers[part.kind] as ((node: DocumentNode, render: RenderNodes) => string) | undefined;
    return (renderer ?? renderPlainly)(part, render);
  };
  return render(nodes);
}

function renderPlainly(node: DocumentNode, render: RenderNodes): string {
  const text = (words: string): string =>
    render({ kind: 'text', position: 'position' in node ? node.position : -1, text: words });
  const paragraph = (words: string): string => (words === '' ? '' : `${words}\n\n`);
  const labelled = (label: readonly Inline[], rest: readonly Inline[]): string =>
    paragraph((label.length > 0 ? `${render(label)} ` : '') + render(rest));
  switch (node.kind) {
    case 'document':
      return paragraph(render(node.titles.at(-1))) + render(node.preamble) + render(node.chapters);
    case 'section':
      return labelled(node.label, node.title) + render(node.blocks) + render(node.subsections);
    case 'bibliographyEntry':
      return labelled(node.label, node.children);
    case 'paragraph':
    case 'copyright':
      return paragraph(render(node.children));
    case 'codeBlock':
      return paragraph(node.lines.map((line) => text(line.text)).join('\n'));
    case 'blockQuote':
      return render(node.blocks);
    case 'list':
      return render(node.items);
    case 'listItem':
      return paragraph(render(node.children)) + render(node.blocks);
    case 'text':
      return node.text;
    case 'character':
    case 'unbreakable':
      return text(node.text);
    case 'quoted':
      return text('\u2018') + render(node.children) + text('\u2019');
    case 'styled':
    case 'link':
    case 'reference':
    case 'tableCell':
      return render(node.children);
    case 'rule':
    case 'indexMark':
      return '';
    case 'tableRow':
      return paragraph(node.cells.map((cell) => render(cell)).join(text(' | ')));
    default:
      return render(simplify(node));
  }
}
