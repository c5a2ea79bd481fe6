import type { Inline, Target } from '../../document/model.js';
import type { Pair } from '../../document/settings/kinds.js';
import { Flow } from '../../layout/flow.js';
import { runsOf, type Run, type RunStyle, type VisibleRun } from '../../layout/runs.js';
import { displayWidth } from '../../layout/width.js';
import type { Repertoire } from '../repertoire.js';

/** What a reference says in place of its usual words, if anything. */
export type ReferenceText = (target: Target) => string | undefined;

export interface Marks {
  readonly quotes: Pair;
  readonly emphasis: Pair;
  readonly strong: Pair;
}

const UNMARKED: Pair = ['', ''];

/** Sets inline text in characters alone, with marks around each style. */
export class InlineSetter {
  private readonly quotes: Pair;
  private readonly marks: Readonly<Record<RunStyle, Pair>>;

  constructor(
    private readonly repertoire: Repertoire,
    { quotes, emphasis, strong }: Marks,
  ) {
    this.quotes = quotes;
    this.marks = { plain: UNMARKED, weakCode: UNMARKED, code: quotes, emphasis, strong };
  }

  /** The text of `inlines` on one line. */
  line(inlines: readonly Inline[]): string {
    return this.flow(inlines).text;
  }

  flow(inlines: readonly Inline[], referenceText?: ReferenceText, flow = new Flow()): Flow {
    this.addRuns(runsOf(inlines), referenceText, flow);
    return flow;
  }

  private addRuns(runs: readonly Run[], referenceText: ReferenceText | undefined, flow: Flow): void {
    let replaced: Inline | undefined;
    for (const run of runs) {
      if (!('node' in run)) {
        if (replaced === undefined) this.addVisible(run, referenceText, flow);
      } else if (replaced === undefined) {
        const text = run.kind === 'referenceStart' ? referenceText?.(run.node.target) : undefined;
        if (text !== undefined) replaced = run.node;
        flow.addPiece(text ?? '');
      } else if (run.node === replaced) {
        replaced = undefined;
      }
    }
  }

  private addVisible(run: VisibleRun, referenceText: ReferenceText | undefined, flow: Flow): void {
    const marks = this.marks[run.style];
    const before = run.opens ? marks[0] : '';
    const after = run.closes ? marks[1] : '';
    if (run.kind === 'text') {
      this.addText(run, before, after, flow);
    } else {
      const text = this.textOfSymbol(run, referenceText);
      flow.addPiece(before + text + after, displayWidth(before) + displayWidth(text) + displayWidth(after));
    }
  }

  private addText({ text, style, position }: VisibleRun, before: string, after: string, flow: Flow): void {
    const breaksAtSpaces = style !== 'code' && style !== 'weakCode';
    if (this.repertoire.canHold(text)) {
      flow.addWords(text, before, after, breaksAtSpaces);
      return;
    }
    // A word that loses all its characters is still a word, and one that loses the last does not end in a hyphen.
    const pieces = text.match(/ |[^ -]*-|[^ -]+/g) ?? [];
    pieces.forEach((piece, index) => {
      const kept = this.repertoire.keep(piece, position);
      const [open, close] = [index === 0 ? before : '', index === pieces.length - 1 ? after : ''];
      if (kept === '') flow.addPiece(open + close);
      else flow.addWords(kept, open, close, breaksAtSpaces);
    });
  }

  private textOfSymbol(run: VisibleRun, referenceText: ReferenceText | undefined): string {
    if (run.kind !== 'symbol') return this.quotes[run.kind === 'openQuote' ? 0 : 1];
    if (run.fallback === undefined || this.repertoire.canHold(run.text)) {
      return this.repertoire.keep(run.text, run.position);
    }
    const fallback = new Flow();
    this.addRuns(run.fallback, referenceText, fallback);
    return fallback.text;
  }
}
