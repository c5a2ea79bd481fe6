import type { Report } from '../diagnostics/problem.js';
import { canonical } from '../syntax/canonical.js';
import { parsedTree } from '../syntax/shapes.js';
import type { ParsedBlock, ParsedCitationLabel } from '../syntax/tree.js';
import { COPIED_TEXT, type InlineResolver } from './inlines.js';
import type { Keywords } from './keywords.js';
import type { BibliographyEntry, Inline } from './model.js';

/** The `canonical` keywords that `blocks` refer to or name in `\nocite`. An entry cited by an uncited one counts. */
export function citedKeywords(blocks: readonly ParsedBlock[]): Set<string> {
  const cited = new Set<string>();
  parsedTree.visit(blocks, (node) => {
    if (node.kind === 'reference' || node.kind === 'keywordLink') cited.add(canonical(node.keyword));
    else if (node.kind === 'noCite') for (const keyword of node.keywords) cited.add(canonical(keyword));
  });
  return cited;
}

/** Gives each cited entry the label from its `\BR`, or else the next number. */
export function labelEntries(
  entries: readonly (BibliographyEntry & { label: readonly Inline[] })[],
  labels: readonly ParsedCitationLabel[],
  { keywords, inlines, report }: { keywords: Keywords; inlines: InlineResolver; report: Report },
): void {
  const byKeyword = new Map<string, ParsedCitationLabel>();
  for (const label of labels) {
    const { keyword, position } = label;
    const target = keywords.find(keyword, position);
    const earlier = byKeyword.get(target?.keyword ?? keyword);
    if (target && target.kind !== 'bibliographyEntry') {
      const notes = [{ message: 'the keyword is defined here', position: target.position }];
      const message = `\`${keyword}\` is not a bibliography entry`;
      report({
        severity: 'error',
        code: 'not-a-citation',
        message,
        position,
        help: '`\\BR` applies only to `\\B`',
        notes,
      });
    } else if (earlier) {
      const notes = [{ message: 'the first is here', position: earlier.position }];
      const message = `\`${keyword}\` already has a \`\\BR\``;
      report({
        severity: 'error',
        code: 'duplicate-citation-label',
        message,
        position,
        help: 'remove one of them',
        notes,
      });
    } else {
      byKeyword.set(target?.keyword ?? keyword, label);
    }
  }
  let count = 0;
  for (const entry of entries) {
    const label = byKeyword.get(entry.keyword);
    entry.label = label
      ? inlines.resolve(label.children, COPIED_TEXT)
      : [{ kind: 'text', position: entry.position, text: `[${++count}]` }];
  }
}
