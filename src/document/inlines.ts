import type { Report } from '../diagnostics/problem.js';
import { foldCase } from '../syntax/fold-case.js';
import { parsedTree, type ParsedNode } from '../syntax/shapes.js';
import type { ParsedFootnote, ParsedImage, ParsedInline, ParsedKeywordLink, ParsedReference } from '../syntax/tree.js';
import type { Part } from '../syntax/walker.js';
import { chapterOf } from './figures.js';
import type { Growth } from './growth.js';
import type { IndexBuilder } from './index-builder.js';
import { referenceText, type Keywords } from './keywords.js';
import type { Footnote, Image, Inline, Section } from './model.js';

/** Where some text ends up, which decides what its references and index marks become. */
interface TextUse {
  readonly section: Section | undefined;
  /** False for text that is copied elsewhere or may not be shown: an index entry could not point to it. */
  readonly takesMarks: boolean;
  /** In a citation label or fallback text a reference says nothing. In an implicit index term it only affects the order. */
  readonly references: 'shown' | 'empty' | 'dropped';
  /** They are refused in text that is repeated or may not be shown, and dropped from a copy of text that has them. */
  readonly footnotes: 'shown' | 'refused' | 'dropped';
  /** The link whose text this is. Only the outer of two is a link, unless both are Halibut's own, which it nests. */
  readonly within?: 'link' | 'keywordLink';
}

export const COPIED_TEXT: TextUse = {
  section: undefined,
  takesMarks: false,
  references: 'dropped',
  footnotes: 'refused',
};
const INDEX_TERM: TextUse = { ...COPIED_TEXT, references: 'empty', footnotes: 'dropped' };

/** Gives parsed text its references, index marks, dates and the like. Text that has none is shared, not copied. */
export class InlineResolver {
  /** Their files are still to be read. */
  readonly images: Image[] = [];
  private lastFootnote: Footnote | undefined;

  constructor(
    private readonly keywords: Keywords,
    private readonly index: IndexBuilder,
    private readonly growth: Growth,
    private readonly formatDate: (format: string) => string,
    private readonly report: Report,
    /** Gathers the kinds of node that are used. */
    private readonly kinds: Set<string>,
  ) {}

  resolve(inlines: readonly ParsedInline[], textUse: TextUse): readonly Inline[] {
    const { within } = textUse;
    if (within !== 'keywordLink' && isResolved(inlines)) return inlines;
    const resolved: Inline[] = [];
    for (let at = 0; at < inlines.length; at++) {
      const inline = inlines[at];
      if (inline.kind === 'text') {
        resolved.push(inline);
        continue;
      }
      this.kinds.add(inline.kind);
      if (inline.kind === 'reference') {
        this.addReference(inline, textUse, resolved);
      } else if (inline.kind === 'indexMark') {
        if (textUse.takesMarks) resolved.push(this.index.addMark(inline, this.resolveTerm, textUse.section));
        else this.index.addTag(inline, this.resolveTerm);
      } else if (inline.kind === 'date') {
        const { position, end, format, lowerCase } = inline;
        const date = this.formatDate(format);
        resolved.push({ kind: 'unbreakable', position, end, text: lowerCase ? foldCase(date) : date });
      } else if (inline.kind === 'keywordLink') {
        this.addKeywordLink(inline, textUse, resolved);
      } else if (inline.kind === 'image') {
        this.addImage(inline, textUse, resolved);
      } else if (inline.kind === 'footnote') {
        this.addFootnote(inline, textUse, resolved);
      } else if (inline.kind === 'link' && within === 'keywordLink') {
        for (const child of this.resolve(inline.children, textUse)) resolved.push(child);
      } else {
        const inner = inline.kind === 'link' ? linkText(textUse, 'link') : textUse;
        const resolvePart = (nodes: readonly ParsedNode[], { isAside }: Part): readonly Inline[] =>
          this.resolve(nodes as ParsedInline[], isAside ? { ...COPIED_TEXT, within } : inner);
        resolved.push(parsedTree.mapParts(inline, resolvePart) as Inline);
      }
    }
    return resolved.slice();
  }

  private readonly resolveTerm = (term: readonly ParsedInline[]): readonly Inline[] => this.resolve(term, INDEX_TERM);

  private addReference(
    { keyword, capitalised, position, end }: ParsedReference,
    textUse: TextUse,
    out: Inline[],
  ): void {
    const treatment = textUse.references;
    if (treatment === 'dropped') return;
    const target = treatment === 'shown' ? this.keywords.find(keyword, position) : this.keywords.get(keyword);
    if (!target) return;
    const children = treatment === 'shown' ? referenceText(target, capitalised, position) : [];
    if (!this.growth.allowsCopy(children, position)) return;
    if (textUse.within !== 'keywordLink') out.push({ kind: 'reference', position, end, target, children });
    // A citation's label may itself hold a link. It has no kind of node that resolving changes.
    else for (const child of this.resolve(children as readonly ParsedInline[], textUse)) out.push(child);
  }

  private addKeywordLink(link: ParsedKeywordLink, textUse: TextUse, out: Inline[]): void {
    const { keyword, position, end } = link;
    const inner = linkText(textUse, 'keywordLink');
    if (link.children.length === 0) {
      const reference = { kind: 'reference', position, end, keyword, capitalised: false } as const;
      return this.addReference(reference, textUse.within ? inner : textUse, out);
    }
    const children = this.resolve(link.children, inner);
    const target = textUse.references === 'shown' ? this.keywords.find(keyword, position) : undefined;
    if (target && !textUse.within) out.push({ kind: 'reference', position, end, target, children, hasOwnText: true });
    else for (const child of children) out.push(child);
  }

  private addImage(parsed: ParsedImage, textUse: TextUse, out: Inline[]): void {
    // Alt text is often not shown, so its index marks stand before the picture.
    const marks: ParsedInline[] = [];
    parsedTree.visit(parsed.children, (node) => node.kind !== 'indexMark' || marks.push(node));
    for (const mark of this.resolve(marks, textUse)) out.push(mark);
    const children = this.resolve(parsed.children, { ...withoutFootnotes(textUse), takesMarks: false });
    const image: Image = { ...parsed, children, file: undefined };
    this.images.push(image);
    out.push(image);
  }

  private addFootnote({ position, end, children: text }: ParsedFootnote, textUse: TextUse, out: Inline[]): void {
    const { footnotes, section } = textUse;
    if (footnotes === 'refused') {
      const message = 'a footnote cannot stand in a heading, a link, a label, another footnote or the like';
      this.report({
        severity: 'error',
        code: 'misplaced-footnote',
        message,
        position,
        end,
        help: 'move it into the text nearby',
      });
    }
    if (footnotes !== 'shown') return;
    const last = this.lastFootnote;
    const number = last && chapterOf(last.section) === chapterOf(section) ? last.number + 1 : 1;
    const children = this.resolve(text, withoutFootnotes(textUse));
    out.push(
      (this.lastFootnote = { kind: 'footnote', position, end, id: (last?.id ?? -1) + 1, number, children, section }),
    );
  }
}

function linkText(textUse: TextUse, within: TextUse['within']): TextUse {
  return { ...withoutFootnotes(textUse), within };
}

function withoutFootnotes(textUse: TextUse): TextUse {
  return textUse.footnotes === 'shown' ? { ...textUse, footnotes: 'refused' } : textUse;
}

export function isResolved(inlines: readonly ParsedInline[]): inlines is readonly (ParsedInline & Inline)[] {
  return !parsedTree.some(inlines, needsResolving);
}

const FINISHED_KINDS: ReadonlySet<string> = new Set(['styled', 'quoted', 'link', 'character', 'unbreakable']);

function needsResolving({ kind }: ParsedNode): boolean {
  return kind !== 'text' && !FINISHED_KINDS.has(kind);
}
