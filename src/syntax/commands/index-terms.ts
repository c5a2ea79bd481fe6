import { upToEmpty } from '../arguments.js';
import { canonical } from '../canonical.js';
import { foldCase } from '../fold-case.js';
import { parsedTree, type ParsedNode } from '../shapes.js';
import type { ParsedInline } from '../tree.js';
import type { InlineCommand } from './command.js';
import { withText } from './forms.js';

function indexTerm(name: string, help: string, { isShown = true, isFolded = false } = {}): InlineCommand {
  const parse: InlineCommand['parse'] = (reader, use, out) => {
    const { scanner, style, isIndexing } = reader;
    const { position } = use;
    if (isIndexing) {
      const help = 'put the inner term before the outer one, with `\\I`';
      scanner.error({ code: 'nested-index-term', message: 'an index term cannot hold another', position, help });
    }
    reader.start();
    reader.isIndexing = true;
    const children = reader.parseOperand(use, '{term}', ['style']);
    reader.isIndexing = isIndexing;

    const { end } = scanner;
    const words = parsedTree.some(children, isMark) ? withoutMarks(children) : children;
    const written: ParsedInline[] = style ? [{ kind: 'styled', position, end, style, children: words }] : words;
    const tag = canonical(tagOf(written));
    const term = isFolded ? folded(written) : written;
    out.push({ kind: 'indexMark', position, end, tag: isFolded ? foldCase(tag) : tag, term });
    if (isShown) for (const child of children) out.push(child);
  };
  return { name, args: 1, level: 'inline', help, operand: isShown ? 'indexTerm' : undefined, parse };
}

const isMark = ({ kind }: ParsedNode): boolean => kind === 'indexMark';

/** Text is in the tree both as a term and where it is shown, so each mark left within a term would double the tree. */
function withoutMarks(nodes: readonly ParsedNode[]): ParsedInline[] {
  return nodes.flatMap((node) => (isMark(node) ? [] : (parsedTree.mapParts(node, withoutMarks) as ParsedInline)));
}

/** The term as an `\IM` argument would spell it. A character with fallback text counts as that text. */
function tagOf(inlines: readonly ParsedInline[]): string {
  return parsedTree.join(inlines, spellingOf);
}

function spellingOf(inline: ParsedNode): string | undefined {
  if (inline.kind === 'footnote') return '';
  if (inline.kind === 'lineBreak') return ' ';
  if (inline.kind === 'quoted') return `"${tagOf(inline.children)}"`;
  return inline.kind === 'character' && inline.fallback ? tagOf(inline.fallback) : undefined;
}

function folded(inlines: readonly ParsedInline[]): ParsedInline[] {
  return inlines.map((inline) => {
    if (inline.kind === 'date') return { ...inline, lowerCase: true };
    if ('text' in inline) return { ...inline, text: foldCase(canonical(inline.text)) };
    return parsedTree.mapParts(inline, (nodes, { isAside }) => (isAside ? nodes : folded(nodes as ParsedInline[])));
  });
}

export const INDEX_TERMS = [
  indexTerm('i', 'Text that is also an index term.'),
  indexTerm('ii', 'Text that is also an index term, in lower case.', { isFolded: true }),
  indexTerm('I', 'An index term that is not shown here.', { isShown: false }),
];

export const INDEX_REWRITE = withText({
  name: 'IM',
  help: 'What the index shows for some tags.',
  args: 1,
  maxArgs: Infinity,
  example: '{tag} text',
  repeats: true,
  build: ({ position, end, args, children }) => ({
    kind: 'indexRewrite',
    position,
    end,
    tags: upToEmpty(args),
    children,
  }),
});
