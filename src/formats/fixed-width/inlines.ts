import type { Inline, Target } from '../../document/model.js';
import type { Pair } from '../../document/settings/kinds.js';
import { Flow, UNMARKED, type Marking } from '../../layout/flow.js';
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

/** Sets inline text in characters alone, with marks around each style. */
export class InlineSetter {
  private readonly quotes: Pair;
  private readonly markings: Readonly<Record<RunStyle, Marking>>;

  constructor(
    private readonly repertoire: Repertoire,
    { quotes, emphasis, strong }: Marks,
  ) {
    this.quotes = quotes;
    this.markings = {
      plain: UNMARKED,
      emphasis: marking(emphasis, true),
      strong: marking(strong, true),
      code: marking(quotes, false),
      weakCode: marking(['', ''], false),
    };
  }

  /** The text of `inlines` on one line. */
  line(inlines: readonly Inline[]): string {
    return this.flow(runsOf(inlines)).text;
  }

  flow(runs: readonly Run[], referenceText?: ReferenceText, flow = new Flow()): Flow {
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
    return flow;
  }

  private addVisible(run: VisibleRun, referenceText: ReferenceText | undefined, flow: Flow): void {
    const { kind, text, opens, closes, fallback } = run;
    const marking = this.markings[run.style];
    if (kind === 'text') {
      this.addText(run, marking, flow);
      return;
    }
    const piece = new Flow();
    if (kind !== 'symbol') piece.addPiece(this.quotes[kind === 'openQuote' ? 0 : 1]);
    else if (fallback && !this.repertoire.canHold(text)) this.flow(fallback, referenceText, piece);
    else piece.addPiece(this.repertoire.keep(text, run.position));
    addMarked(piece, marking, opens, closes, flow);
  }

  private addText({ text, opens, closes, position }: VisibleRun, marking: Marking, flow: Flow): void {
    if (this.repertoire.canHold(text)) {
      flow.addWords(text, marking, opens, closes);
      return;
    }
    // A word that loses all its characters is still a word.
    const words = text.match(/ |[^ -]*-|[^ -]+/g) ?? [];
    words.forEach((word, index) => {
      const kept = this.repertoire.keep(word, position);
      const [isFirst, isLast] = [opens && index === 0, closes && index === words.length - 1];
      if (kept === '') addMarked(new Flow(), marking, isFirst, isLast, flow);
      else flow.addWords(kept, marking, isFirst, isLast);
    });
  }
}

/** Halibut takes a closing mark to be as wide as the opening one. */
function marking([open, close]: Pair, breaksAtSpaces: boolean): Marking {
  return { open, close, markWidth: displayWidth(open), breaksAtSpaces };
}

function addMarked(
  piece: Flow,
  { open, close, markWidth }: Marking,
  opens: boolean,
  closes: boolean,
  flow: Flow,
): void {
  const text = (opens ? open : '') + piece.text + (closes ? close : '');
  flow.addPiece(text, piece.width + markWidth * (Number(opens) + Number(closes)));
}
