import { isCode } from '../syntax/styles.js';
import type { InlineStyle } from '../syntax/tree.js';
import type { Inline } from './model.js';
import { documentTree } from './shapes.js';
import { isAddition, simplify } from './simplify.js';

/** The index shows code as code, but no emphasis except in fallback text, and no reference that says nothing. */
export function shownTerm(inlines: readonly Inline[], removed?: InlineStyle, out: Inline[] = []): readonly Inline[] {
  for (let at = 0; at < inlines.length; at++) {
    const inline = inlines[at];
    if (isAddition(inline)) {
      shownTerm(simplify(inline), removed, out);
    } else if (inline.kind === 'character') {
      const { position, fallback: children } = inline;
      out.push(
        removed && children?.length
          ? { ...inline, fallback: [{ kind: 'styled', position, style: removed, children }] }
          : inline,
      );
    } else if (inline.kind === 'styled') {
      if (isCode(inline.style) && inline.children.every(({ kind }) => kind === 'text')) out.push(inline);
      else if (isCode(inline.style)) out.push({ ...inline, children: shownTerm(inline.children) });
      else shownTerm(inline.children, inline.style, out);
    } else if (inline.kind !== 'reference' || inline.children.length > 0) {
      out.push(documentTree.mapParts(inline, (nodes) => shownTerm(nodes as Inline[], removed)));
    }
  }
  return out;
}
