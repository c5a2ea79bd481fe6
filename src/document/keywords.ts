// What keywords name, and what a reference to each says.
import type { Position, Report } from '../diagnostics/problem.js';
import { rationedSuggestions } from '../diagnostics/suggest.js';
import { canonical } from '../syntax/canonical.js';
import { foldCase } from '../syntax/fold-case.js';
import { showName } from '../syntax/invisible.js';
import type { Inline, Section, ReferenceTarget } from './model.js';

export class Keywords {
  readonly targets = new Map<string, ReferenceTarget>();
  /** The targets whose keywords are not in their `canonical` form, by that form. */
  private readonly respelt = new Map<string, ReferenceTarget>();
  private readonly suggest = rationedSuggestions();

  /** @param known For resolving part of a document again: all its targets, to which nothing is then added. */
  constructor(
    private readonly report: Report,
    private readonly known?: ReadonlyMap<string, ReferenceTarget>,
  ) {}

  define(target: ReferenceTarget): void {
    const { keyword, position } = target;
    if (!keyword || this.known) return;
    const earlier = this.get(keyword);
    const isNew = earlier?.keyword !== keyword;
    if (isNew) this.targets.set(keyword, target);
    if (!earlier) {
      if (canonical(keyword) !== keyword) this.respelt.set(canonical(keyword), target);
      return;
    }
    // Halibut tells two spellings apart, so they stay two keywords.
    this.report({
      severity: isNew ? 'warning' : 'error',
      code: 'duplicate-keyword',
      message: `the keyword \`${keyword}\` is already defined${isNew ? ', with other characters that look the same' : ''}`,
      position,
      help: 'give one of them another keyword',
      notes: [{ message: 'first defined here', position: earlier.position }],
    });
  }

  /** What has this keyword, or else one that is canonically equivalent. */
  get(keyword: string): ReferenceTarget | undefined {
    const { targets, respelt, known } = this;
    if (known) return known.get(keyword);
    return targets.get(keyword) ?? targets.get(canonical(keyword)) ?? respelt.get(canonical(keyword));
  }

  /** Reports an error at `position` if nothing has the keyword. */
  find(keyword: string, position: Position): ReferenceTarget | undefined {
    const target = this.get(keyword);
    if (target) return target;
    this.report({
      severity: 'error',
      code: 'unknown-keyword',
      message: `nothing has the keyword ${showName(keyword)}`,
      position,
      help: 'is the file that defines it among the inputs?',
      ...this.suggest(keyword, this.targets.keys()),
    });
    return undefined;
  }
}

/** A designation and a number, such as "Section 2.1". */
export function numberedLabel(
  { designation, number }: Pick<Section, 'designation' | 'number'>,
  position: Position,
): Inline[] {
  if (designation === undefined) return [];
  return [
    { kind: 'unbreakable', position, text: designation },
    { kind: 'text', position, text: ` ${number}` },
  ];
}

export function referenceText(target: ReferenceTarget, capitalised: boolean, position: Position): readonly Inline[] {
  if (target.kind === 'bibliographyEntry') return target.label;
  if (target.kind === 'listItem') return [{ kind: 'text', position, text: String(target.number) }];
  const { designation = '', number } = target;
  return numberedLabel({ designation: capitalised ? designation : foldCase(designation), number }, position);
}
