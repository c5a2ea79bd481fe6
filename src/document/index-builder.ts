import type { Position, Report } from '../diagnostics/problem.js';
import { rationedSuggestions } from '../diagnostics/suggest.js';
import { foldCase } from '../syntax/index-tags.js';
import type { ParsedIndexMark } from '../syntax/tree.js';
import type { Growth } from './growth.js';
import { sortKey } from './index-order.js';
import { shownTerm } from './index-terms.js';
import type { IndexEntry, IndexMark, Inline, Section } from './model.js';

interface Term {
  readonly inlines: readonly Inline[];
  readonly position: Position;
}

interface Tag {
  /** As it was first written. */
  readonly name: string;
  readonly implicit: Term;
  readonly rewrites: Term[];
  readonly marks: IndexMark[];
  /** Shared with the marks, and filled in last. */
  readonly entries: IndexEntry[];
}

/** Collects marks and `\IM`s, then makes the sorted entries. */
export class IndexBuilder {
  private readonly tags = new Map<string, Tag>();
  private readonly rewrites: { readonly names: readonly string[]; readonly term: Term }[] = [];
  private readonly suggest = rationedSuggestions();
  private markCount = 0;

  constructor(
    private readonly report: Report,
    private readonly growth: Growth,
  ) {}

  /** Notes a tag without marking a place, for text that will not be shown. */
  addTag({ tag: name, position }: ParsedIndexMark, resolveTerm: () => readonly Inline[]): Tag {
    const key = foldCase(name);
    let tag = this.tags.get(key);
    if (!tag) {
      tag = { name, implicit: { inlines: resolveTerm(), position }, rewrites: [], marks: [], entries: [] };
      this.tags.set(key, tag);
    } else if (tag.name !== name) {
      this.report({
        severity: 'warning',
        code: 'index-tag-case',
        message: `the index tags \`${name}\` and \`${tag.name}\` differ only in case, so they are one tag`,
        position,
        help: 'use `\\ii` to index a capitalised word in lower case, or `\\I` and `\\IM` to keep them apart',
        notes: [{ message: 'first used here', position: tag.implicit.position }],
      });
    }
    return tag;
  }

  addMark(parsed: ParsedIndexMark, resolveTerm: () => readonly Inline[], section: Section | undefined): IndexMark {
    const { marks, entries } = this.addTag(parsed, resolveTerm);
    const mark: IndexMark = { kind: 'indexMark', position: parsed.position, id: this.markCount++, section, entries };
    marks.push(mark);
    return mark;
  }

  addRewrite(names: readonly string[], inlines: readonly Inline[], position: Position): void {
    this.rewrites.push({ names, term: { inlines, position } });
  }

  build(): IndexEntry[] {
    for (const { names, term } of this.rewrites) {
      for (const name of names)
        (this.tags.get(foldCase(name)) ?? this.reportUnknownTag(name, term))?.rewrites.push(term);
    }
    const entries = new Map<string, IndexEntry & { readonly marks: IndexMark[] }>();
    const merged = new Set<IndexMark[]>();
    // A mark with an empty tag has no entry.
    this.tags.delete('');
    for (const tag of this.tags.values()) {
      for (const { inlines, position } of tag.rewrites.length > 0 ? tag.rewrites : [tag.implicit]) {
        const key = sortKey(inlines);
        if (tag.rewrites.length > 0) this.growth.add(tag.marks.length + key.length / 2, position);
        let entry = entries.get(key);
        if (!entry) entries.set(key, (entry = { term: shownTerm(inlines), marks: [], position }));
        if (entry.marks.length > 0) merged.add(entry.marks);
        for (const mark of tag.marks) entry.marks.push(mark);
        tag.entries.push(entry);
      }
    }
    for (const marks of merged) marks.sort((a, b) => a.id - b.id);
    const sorted: IndexEntry[] = [];
    for (const key of [...entries.keys()].sort()) {
      const entry = entries.get(key);
      if (entry) sorted.push(entry);
    }
    return sorted;
  }

  private reportUnknownTag(name: string, { position }: Term): undefined {
    this.report({
      severity: 'error',
      code: 'unknown-index-tag',
      message: `nothing is indexed under the tag \`${name}\``,
      position,
      subject: name,
      help: this.suggest(name, this.tags.keys()) ?? `mark a place with \`\\i\` or \`\\I\`, or remove this tag`,
    });
  }
}
