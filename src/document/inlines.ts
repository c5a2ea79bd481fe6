import { foldCase } from '../syntax/fold-case.js';
import { parsedTree, type ParsedNode } from '../syntax/shapes.js';
import type { ParsedInline, ParsedReference } from '../syntax/tree.js';
import type { Part } from '../syntax/walker.js';
import type { Growth } from './growth.js';
import type { IndexBuilder } from './index-builder.js';
import { referenceText, type Keywords } from './keywords.js';
import type { Inline, Section } from './model.js';

/** Where some text ends up, which decides what its references and index marks become. */
export interface TextUse {
  readonly section: Section | undefined;
  /** False for text that is copied elsewhere or may not be shown: an index entry could not point to it. */
  readonly takesMarks: boolean;
  /** In a citation label or fallback text a reference says nothing. In an implicit index term it only affects the order. */
  readonly references: 'shown' | 'empty' | 'dropped';
}

export const COPIED_TEXT: TextUse = { section: undefined, takesMarks: false, references: 'dropped' };
const INDEX_TERM: TextUse = { ...COPIED_TEXT, references: 'empty' };

/** Replaces the references, index marks and dates in parsed text. Text that has none is shared, not copied. */
export class InlineResolver {
  constructor(
    private readonly keywords: Keywords,
    private readonly index: IndexBuilder,
    private readonly growth: Growth,
    private readonly formatDate: (format: string) => string,
  ) {}

  resolve(inlines: readonly ParsedInline[], textUse: TextUse): readonly Inline[] {
    if (isResolved(inlines)) return inlines;
    const resolved: Inline[] = [];
    for (const inline of inlines) {
      if (inline.kind === 'text') {
        resolved.push(inline);
      } else if (inline.kind === 'reference') {
        this.addReference(inline, textUse.references, resolved);
      } else if (inline.kind === 'indexMark') {
        if (textUse.takesMarks) resolved.push(this.index.addMark(inline, this.resolveTerm, textUse.section));
        else this.index.addTag(inline, this.resolveTerm);
      } else if (inline.kind === 'date') {
        const { position, end, format, lowerCase } = inline;
        const date = this.formatDate(format);
        resolved.push({ kind: 'unbreakable', position, end, text: lowerCase ? foldCase(date) : date });
      } else {
        const resolvePart = (nodes: readonly ParsedNode[], { isAside }: Part): readonly Inline[] =>
          this.resolve(nodes as ParsedInline[], isAside ? COPIED_TEXT : textUse);
        resolved.push(parsedTree.mapParts(inline, resolvePart) as Inline);
      }
    }
    return resolved.slice();
  }

  private readonly resolveTerm = (term: readonly ParsedInline[]): readonly Inline[] => this.resolve(term, INDEX_TERM);

  private addReference(
    { keyword, capitalised, position, end }: ParsedReference,
    treatment: TextUse['references'],
    out: Inline[],
  ): void {
    if (treatment === 'dropped') return;
    const target = treatment === 'shown' ? this.keywords.find(keyword, position) : this.keywords.get(keyword);
    if (!target) return;
    const children = treatment === 'shown' ? referenceText(target, capitalised, position) : [];
    if (this.growth.allowsCopy(children, position)) out.push({ kind: 'reference', position, end, target, children });
  }
}

export function isResolved(inlines: readonly ParsedInline[]): inlines is readonly (ParsedInline & Inline)[] {
  return !parsedTree.some(inlines, needsResolving);
}

function needsResolving({ kind }: ParsedNode): boolean {
  return kind === 'reference' || kind === 'indexMark' || kind === 'date';
}
