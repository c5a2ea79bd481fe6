import type { InlineStyle } from '../syntax/tree.js';
import type { Inline } from './model.js';

/** The index shows code as code, but no emphasis, except in fallback text. */
export function isShownInIndex(style: InlineStyle | 'plain'): boolean {
  return style === 'code' || style === 'weakCode';
}

/** A term without its emphasis, and without the references that say nothing. */
export function shownTerm(inlines: readonly Inline[], removed?: InlineStyle, out: Inline[] = []): readonly Inline[] {
  for (const inline of inlines) {
    if (inline.kind === 'text' || inline.kind === 'unbreakable' || inline.kind === 'indexMark') {
      out.push(inline);
    } else if (inline.kind === 'character') {
      const { position, fallback: children } = inline;
      out.push(
        removed && children?.length
          ? { ...inline, fallback: [{ kind: 'styled', position, style: removed, children }] }
          : inline,
      );
    } else if (inline.kind === 'styled') {
      if (isShownInIndex(inline.style) && inline.children.every(({ kind }) => kind === 'text')) out.push(inline);
      else if (isShownInIndex(inline.style)) out.push({ ...inline, children: shownTerm(inline.children) });
      else shownTerm(inline.children, inline.style, out);
    } else if (inline.kind !== 'reference' || inline.children.length > 0) {
      out.push({ ...inline, children: shownTerm(inline.children, removed) });
    }
  }
  return out;
}
