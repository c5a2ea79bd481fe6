// Tags around paragraphs: `<ul>`, which nests a list, and `<div class="wb">`, which is a called-out box.
import { plainText } from '../../../src/index.js';
import type { ExtensionContext, NoteType, ParsedBlock, ParsedInline, Position } from '../../../src/index.js';
import { convertCode, convertText, trimmed } from './inlines.js';
import { IN_TEXT, splitAtTags, warnOfUnmatched, type Tag } from './tags.js';

const OPENER = /^<(?:ul|div class=["']?wb["']?)>$/i;
const NOTE_TYPES: readonly NoteType[] = ['note', 'tip', 'important', 'warning', 'caution'];

interface Container {
  readonly tag: Tag;
  readonly position: Position;
  /** Where its contents start among the blocks. */
  readonly start: number;
}

/** The blocks, with every escaped tag turned into nodes. */
export function withoutTags(blocks: readonly ParsedBlock[], context: ExtensionContext): ParsedBlock[] {
  const out: ParsedBlock[] = [];
  const open: Container[] = [];
  const abandon = (): void => open.splice(0).forEach(({ tag, position }) => warnOfUnmatched(tag, position, context));
  for (const block of blocks) {
    if (block.kind === 'heading') abandon();
    if (block.kind !== 'paragraph') {
      out.push(convertParts(block, context));
      continue;
    }
    const opening = takeTag(block.children, 'first', ({ html }) => OPENER.test(html));
    if (opening.tag) open.push({ tag: opening.tag, position: block.position, start: out.length });
    const closing = takeTag(opening.rest, 'last', ({ name, isEnd }) => isEnd && name === open.at(-1)?.tag.name);
    const children = convertText(closing.rest, context);
    if (children.length > 0) out.push({ ...block, children });
    const container = closing.tag && open.pop();
    if (container) close(container, out);
  }
  abandon();
  return out;
}

/** Removes the tag at one end of a paragraph, if it is one that is wanted. */
function takeTag(
  inlines: readonly ParsedInline[],
  side: 'first' | 'last',
  isWanted: (tag: Tag) => boolean,
): { tag?: Tag; rest: readonly ParsedInline[] } {
  const isFirst = side === 'first';
  const run = inlines.at(isFirst ? 0 : -1);
  if (run?.kind !== 'text') return { rest: inlines };
  const pieces = splitAtTags(run.text, IN_TEXT);
  const [beyond, tag] = isFirst ? pieces : pieces.reverse();
  if (typeof tag !== 'object' || typeof beyond !== 'string' || beyond.trim() !== '' || !isWanted(tag))
    return { rest: inlines };
  const text = isFirst ? run.text.slice(run.text.indexOf('>') + 1) : run.text.slice(0, run.text.lastIndexOf('\\<'));
  const rest = inlines.map((inline) => (inline === run ? { ...run, text } : inline));
  return { tag, rest: trimmed(rest, isFirst, !isFirst) };
}

function close({ tag, position, start }: Container, out: ParsedBlock[]): void {
  const before = out[start - 1] as ParsedBlock | undefined;
  if (tag.name === 'div') out.push(noteOf(out.splice(start), position));
  else if (before?.kind === 'listItem')
    out[start - 1] = { ...before, blocks: [...(before.blocks ?? []), ...out.splice(start)] };
}

/** A box starts with a label, such as `\s{Warning:}`. That is the note's type if there is such a type, or else its title. */
function noteOf(contents: readonly ParsedBlock[], position: Position): ParsedBlock {
  const first = contents.at(0);
  const text = first?.kind === 'paragraph' ? first.children : [];
  const rest = contents.slice(text.length > 0 ? 1 : 0);
  const blocks = rest.length > 0 ? rest : undefined;
  const note = { kind: 'note', position, type: 'note', children: text, blocks } as const;
  const lead = text.at(0);
  const label = lead?.kind === 'styled' ? /^(.+):$/.exec(plainText(lead.children).trim())?.[1] : undefined;
  if (!lead || label === undefined) return note;
  const type = NOTE_TYPES.find((candidate) => candidate === label.toLowerCase());
  const children = trimmed(text.slice(1), true, false);
  if (type) return { ...note, type, children };
  return { ...note, title: [{ kind: 'text', position: lead.position, text: label }], children };
}

function convertParts(block: ParsedBlock, context: ExtensionContext): ParsedBlock {
  const withText = <Node extends { readonly children: readonly ParsedInline[] }>(node: Node): Node => ({
    ...node,
    children: convertText(node.children, context),
  });
  if (block.kind === 'codeBlock') return { ...block, lines: convertCode(block.lines, context) };
  if (block.kind === 'table')
    return { ...block, rows: block.rows.map((row) => ({ ...row, cells: row.cells.map(withText) })) };
  let result: ParsedBlock = 'children' in block ? withText(block) : block;
  if (result.kind === 'note' && result.title) result = { ...result, title: convertText(result.title, context) };
  return 'blocks' in result && result.blocks ? { ...result, blocks: withoutTags(result.blocks, context) } : result;
}
