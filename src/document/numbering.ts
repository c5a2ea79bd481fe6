import type { Report } from '../diagnostics/problem.js';
import type { ParsedHeading } from '../syntax/tree.js';

const LETTERS = 26;

/** Numbers headings in the order that they are met. An unnumbered chapter does not disturb the count. */
export class HeadingNumbers {
  private chapterCount = 0;
  private appendixCount = 0;
  private chapter = '';
  /** The number at each depth from 2 down to that of the last heading. */
  private readonly sections: number[] = [];

  constructor(private readonly report: Report) {}

  next({ type, depth, position }: ParsedHeading): string | undefined {
    if (type === 'unnumbered') return undefined;
    if (type !== 'section') {
      this.chapter = type === 'chapter' ? String(++this.chapterCount) : letters(this.appendixCount++);
      this.sections.length = 0;
      return this.chapter;
    }
    const deepestAllowed = this.chapter === '' ? 1 : this.sections.length + 2;
    if (depth > deepestAllowed) {
      this.report({
        severity: 'error',
        code: 'skipped-heading-level',
        message: `\`${commandFor(depth)}\` has no \`${commandFor(depth - 1)}\` above it`,
        position,
        help: `use \`${commandFor(deepestAllowed)}\` here, or add the heading that is missing`,
      });
      return '';
    }
    const number = (this.sections[depth - 2] ?? 0) + 1;
    this.sections.splice(depth - 2, Infinity, number);
    return `${this.chapter}.${this.sections.join('.')}`;
  }
}

/** A to Z, then AA, AB and so on. */
function letters(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % LETTERS));
  return index < LETTERS ? last : letters(Math.floor(index / LETTERS) - 1) + last;
}

function commandFor(depth: number): string {
  return ['\\C', '\\H', '\\S'][depth - 1] ?? `\\S${depth - 2}`;
}
