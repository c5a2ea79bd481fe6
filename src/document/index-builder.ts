import type { Position, Report } from '../diagnostics/problem.js';
import { rationedSuggestions } from '../diagnostics/suggest.js';
import { isUnspaced } from '../source/scripts.js';
import { canonical } from '../syntax/canonical.js';
import { foldCase } from '../syntax/fold-case.js';
import { showName } from '../syntax/invisible.js';
import type { ParsedIndexMark, ParsedInline } from '../syntax/tree.js';
import { collated } from './collation.js';
import type { Growth } from './growth.js';
import { SortKey } from './index-order.js';
import { shownTerm } from './index-terms.js';
import { joinedText } from './join-lines.js';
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

/** One tag under one term. */
interface Listing extends Term {
  readonly tag: Tag;
  readonly key: SortKey;
  entry: IndexEntry | undefined;
}

type ResolveTerm = (term: readonly ParsedInline[]) => readonly Inline[];

/** Collects marks and `\IM`s, then makes the sorted entries. */
export class IndexBuilder {
  private readonly tags = new Map<string, Tag>();
  private readonly rewrites: { readonly names: readonly string[]; readonly term: Term }[] = [];
  private readonly suggest = rationedSuggestions();
  private markCount = 0;

  constructor(
    private readonly report: Report,
    private readonly growth: Growth,
    private readonly hasDeclaredCharset: (position: Position) => boolean,
  ) {}

  /** Notes a tag without marking a place, for text that will not be shown. */
  addTag({ tag: name, term, position }: ParsedIndexMark, resolveTerm: ResolveTerm): Tag {
    const key = foldCase(canonical(name));
    let tag = this.tags.get(key);
    if (!tag) {
      tag = { name, implicit: { inlines: resolveTerm(term), position }, rewrites: [], marks: [], entries: [] };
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

  addMark(parsed: ParsedIndexMark, resolveTerm: ResolveTerm, section: Section | undefined): IndexMark {
    const { marks, entries } = this.addTag(parsed, resolveTerm);
    const { position, end } = parsed;
    const mark: IndexMark = { kind: 'indexMark', position, end, id: this.markCount++, section, entries };
    marks.push(mark);
    return mark;
  }

  addRewrite(names: readonly string[], inlines: readonly Inline[], position: Position): void {
    this.rewrites.push({ names, term: { inlines, position } });
  }

  /** @param language Empty for Halibut's order. */
  build(language: string): IndexEntry[] {
    const { growth } = this;
    const joinsLines = isUnspaced(language);
    for (const { names, term } of this.rewrites) {
      for (const name of names)
        (this.tags.get(foldCase(canonical(name))) ?? this.reportUnknownTag(name, term))?.rewrites.push(term);
    }
    // A mark with an empty tag has no entry.
    this.tags.delete('');
    const listings: Listing[] = [];
    for (const tag of this.tags.values()) {
      for (const { inlines, position } of tag.rewrites.length > 0 ? tag.rewrites : [tag.implicit]) {
        const isRepeat = tag.rewrites.length > 0;
        if (isRepeat && !(growth.allows(tag.marks.length, position) && growth.allowsCopy(inlines, position))) continue;
        const key = new SortKey(joinsLines ? joinedText(inlines) : inlines);
        listings.push({ tag, inlines, position, key, entry: undefined });
      }
    }
    const entries = mergeEqualTerms([...listings].sort((a, b) => a.key.compare(b.key)));
    for (const { tag, entry } of listings) if (entry) tag.entries.push(entry);
    return language === '' ? entries : collated(entries, language);
  }

  private reportUnknownTag(name: string, { position }: Term): undefined {
    // With no charset declared, Halibut takes all non-ASCII bytes for one character, so it may have found a match.
    const mayPassHalibut = /[^\0-\x7f]/.test(name) && !this.hasDeclaredCharset(position);
    this.report({
      severity: mayPassHalibut ? 'warning' : 'error',
      code: 'unknown-index-tag',
      message: `nothing is indexed under the tag ${showName(name)}`,
      position,
      subject: name,
      help: 'mark a place with `\\i` or `\\I`, or remove this tag',
      ...this.suggest(name, this.tags.keys()),
    });
  }
}

function mergeEqualTerms(sorted: readonly Listing[]): IndexEntry[] {
  const entries: IndexEntry[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    const { key, tag, inlines, position } = sorted[start];
    while (end < sorted.length && sorted[end].key.compare(key) === 0) end++;
    const marks =
      end === start + 1
        ? tag.marks
        : sorted
            .slice(start, end)
            .flatMap((listing) => listing.tag.marks)
            .sort((a, b) => a.id - b.id);
    const entry: IndexEntry = { term: shownTerm(inlines), marks, position };
    for (let index = start; index < end; index++) sorted[index].entry = entry;
    entries.push(entry);
  }
  return entries;
}
