// Puts nodes into files, with the tables that let a reader find a node without searching. All strings here have a
// character for each byte.

export interface InfoNode {
  readonly name: string;
  readonly up: string;
  readonly text: string;
}

export const NODE_SEPARATOR = '\x1f';
const SEPARATOR_LINE = `${NODE_SEPARATOR}\n`;
const TAG_SEPARATOR = '\x7f';

/** The main file, then the subsidiary files. Each starts with `preamble`. */
export function packFiles(fileName: string, preamble: string, nodes: readonly InfoNode[], maxSize: number): string[] {
  const subsidiaries: string[] = [];
  let indirect = '';
  let tags = '';
  // Offsets count as if there were only one file.
  let offset = preamble.length;
  let current = preamble;

  nodes.forEach((node, index) => {
    const text = header(fileName, node, nodes[index - 1], nodes[index + 1]) + node.text;
    const isFull = maxSize > 0 && index > 0 && current.length + text.length > maxSize;
    if (isFull) {
      subsidiaries.push(current);
      current = preamble;
    }
    if (isFull || index === 0) indirect += `${fileName}-${subsidiaries.length + 1}: ${offset}\n`;
    tags += `Node: ${node.name}${TAG_SEPARATOR}${offset}\n`;
    current += text;
    offset += text.length;
  });

  if (maxSize <= 0) return [current + tagTable(tags)];
  return [
    `${preamble}${SEPARATOR_LINE}Indirect:\n${indirect}${tagTable(`(Indirect)\n${tags}`)}`,
    ...subsidiaries,
    current,
  ];
}

function header(fileName: string, { name, up }: InfoNode, previous?: InfoNode, next?: InfoNode): string {
  const before = previous ? `,  Prev: ${previous.name}` : '';
  const after = next ? `,  Next: ${next.name}` : '';
  return `${SEPARATOR_LINE}File: ${fileName},  Node: ${name}${before},  Up: ${up}${after}\n\n`;
}

function tagTable(tags: string): string {
  return `${SEPARATOR_LINE}Tag Table:\n${tags}${SEPARATOR_LINE}End Tag Table\n`;
}
