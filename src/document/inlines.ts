import { foldCase } from '../syntax/fold-case.js';
import type { ParsedInline, ParsedReference } from '../syntax/tree.js';
import { sizeOf, type Growth } from './growth.js';
import type { IndexBuilder } from './index-builder.js';
import { referenceText, type Keywords } from './keywords.js';
import type { Inline, Section } from './model.js';

/** Where some text ends up, which decides what its references and index marks become. */
export interface Surroundings {
  readonly section: Section | undefined;
  /** False for text that is copied elsewhere or may not be shown: an index entry could not point to it. */
  readonly takesMarks: boolean;
  /** In a citation label or fallback text a reference says nothing. In an implicit index term it only affects the order. */
  readonly references: 'shown' | 'empty' | 'dropped';
}

export const COPIED_TEXT: Surroundings = { section: undefined, takesMarks: false, references: 'dropped' };
const INDEX_TERM: Surroundings = { ...COPIED_TEXT, references: 'empty' };

/** Replaces the references, index marks and dates in parsed text. Text that has none is shared, not copied. */
export class InlineResolver {
  constructor(
    private readonly keywords: Keywords,
    private readonly index: IndexBuilder,
    private readonly growth: Growth,
    private readonly formatDate: (format: string) => string,
  ) {}

  resolve(inlines: readonly ParsedInline[], surroundings: Surroundings): readonly Inline[] {
    if (isResolved(inlines)) return inlines;
    const resolved: Inline[] = [];
    for (const inline of inlines) {
      switch (inline.kind) {
        case 'reference':
          this.addReference(inline, surroundings.references, resolved);
          break;
        case 'indexMark':
          if (surroundings.takesMarks)
            resolved.push(this.index.addMark(inline, this.resolveTerm, surroundings.section));
          else this.index.addTag(inline, this.resolveTerm);
          break;
        case 'date': {
          const date = this.formatDate(inline.format);
          resolved.push({
            kind: 'unbreakable',
            position: inline.position,
            text: inline.lowerCase ? foldCase(date) : date,
          });
          break;
        }
        case 'character':
          resolved.push({ ...inline, fallback: inline.fallback && this.resolve(inline.fallback, COPIED_TEXT) });
          break;
        case 'styled':
        case 'quoted':
        case 'link': {
          const children = this.resolve(inline.children, surroundings);
          resolved.push(children === inline.children ? (inline as Inline) : { ...inline, children });
          break;
        }
        default:
          resolved.push(inline);
      }
    }
    return resolved.slice();
  }

  private readonly resolveTerm = (term: readonly ParsedInline[]): readonly Inline[] => this.resolve(term, INDEX_TERM);

  private addReference(
    { keyword, capitalised, position }: ParsedReference,
    treatment: Surroundings['references'],
    out: Inline[],
  ): void {
    if (treatment === 'dropped') return;
    const target = treatment === 'shown' ? this.keywords.find(keyword, position) : this.keywords.get(keyword);
    if (!target) return;
    const children = treatment === 'shown' ? referenceText(target, capitalised, position) : [];
    this.growth.add(sizeOf(children), position);
    out.push({ kind: 'reference', position, target, children });
  }
}

export function isResolved(inlines: readonly ParsedInline[]): inlines is readonly (ParsedInline & Inline)[] {
  for (const inline of inlines) {
    switch (inline.kind) {
      case 'reference':
      case 'indexMark':
      case 'date':
        return false;
      case 'character':
        if (inline.fallback && !isResolved(inline.fallback)) return false;
        break;
      case 'styled':
      case 'quoted':
      case 'link':
        if (!isResolved(inline.children)) return false;
    }
  }
  return true;
}
