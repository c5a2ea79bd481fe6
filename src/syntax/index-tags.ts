import type { Position } from '../diagnostics/problem.js';
import { canonical } from './canonical.js';
import { foldCase } from './fold-case.js';
import type { ParsedIndexMark, ParsedInline } from './tree.js';

export function indexMarkFor(term: readonly ParsedInline[], position: Position, isFolded: boolean): ParsedIndexMark {
  const tag = canonical(tagOf(term));
  return { kind: 'indexMark', position, tag: isFolded ? foldCase(tag) : tag, term: isFolded ? folded(term) : term };
}

/** The term as an `\IM` argument would spell it. A character with fallback text counts as that text. */
function tagOf(inlines: readonly ParsedInline[]): string {
  let tag = '';
  for (const inline of inlines) {
    if (inline.kind === 'text' || inline.kind === 'unbreakable') tag += inline.text;
    else if (inline.kind === 'character') tag += inline.fallback ? tagOf(inline.fallback) : inline.text;
    else if (inline.kind === 'quoted') tag += `"${tagOf(inline.children)}"`;
    else if ('children' in inline) tag += tagOf(inline.children);
  }
  return tag;
}

function folded(inlines: readonly ParsedInline[]): ParsedInline[] {
  return inlines.map((inline) => {
    if (inline.kind === 'date') return { ...inline, lowerCase: true };
    if ('text' in inline) return { ...inline, text: foldCase(canonical(inline.text)) };
    return 'children' in inline ? { ...inline, children: folded(inline.children) } : inline;
  });
}
