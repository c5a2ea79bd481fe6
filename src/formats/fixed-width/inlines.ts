import type { Inline, Reference, ReferenceTarget } from '../../document/model.js';
import { notDrawn } from '../../document/simplify.js';
import type { Pair } from '../../document/settings/kinds.js';
import {
  runsOf,
  textOfRun,
  wordsOf,
  type AdditionRun,
  type BreakFinder,
  type Run,
  type RunStyle,
  type VisibleRun,
} from '../../layout/runs.js';
import { displayWidth } from '../../layout/width.js';
import { joined, LINE_BREAK, MAY_BREAK, type Piece } from '../../layout/wrap.js';
import type { OutputSize } from '../output-size.js';
import type { Repertoire } from '../repertoire.js';

/** What a reference says in place of its usual words, if anything. */
export type ReferenceText = (target: ReferenceTarget) => string | undefined;

export interface Marks {
  readonly quotes: Pair;
  readonly emphasis: Pair;
  readonly strong: Pair;
}

/** How text of one style is set. */
interface Marking {
  readonly open: string;
  readonly close: string;
  /** Halibut takes a closing mark to be as wide as the opening one. */
  readonly width: number;
  readonly breaks: Piece['breaks'];
}

const UNMARKED = marking(['', ''], 'spaces');

export const SPACE = piece(' ', 'spaces');

/** Sets inline text in characters alone, with marks around each style. */
export class InlineSetter {
  private readonly quotes: Pair;
  private readonly markings: Readonly<Record<RunStyle, Marking>>;

  constructor(
    private readonly repertoire: Repertoire,
    private readonly size: OutputSize,
    { quotes, emphasis, strong }: Marks,
    private readonly withBreaks?: BreakFinder,
  ) {
    this.quotes = quotes;
    this.markings = {
      plain: UNMARKED,
      emphasis: marking(emphasis, 'spaces'),
      strong: marking(strong, 'spaces'),
      code: marking(quotes, 'hyphens'),
      weakCode: marking(['', ''], 'hyphens'),
    };
  }

  /** The text of `inlines` on one line. */
  line(inlines: readonly Inline[]): string {
    return joined(this.pieces(runsOf(inlines)));
  }

  pieces(runs: readonly (Run | AdditionRun)[], referenceText?: ReferenceText): Piece[] {
    const pieces: Piece[] = [];
    let replaced: Inline | undefined;
    for (const run of this.withBreaks?.(runs) ?? runs) {
      if (run.kind === 'break') {
        if (replaced === undefined) pieces.push(MAY_BREAK);
      } else if (!('node' in run)) {
        if (replaced !== undefined) continue;
        const { open, close } = this.markings[run.style];
        this.size.add((run.opens ? open.length : 0) + (run.closes ? close.length : 0), run.position);
        if (run.kind === 'text') this.addText(run, pieces);
        else pieces.push(this.symbol(run, referenceText));
      } else if (run.kind === 'addition') {
        pieces.push(run.node.kind === 'lineBreak' ? LINE_BREAK : notDrawn(run.node));
      } else if (replaced === undefined) {
        const text = 'target' in run.node ? pointerAt(run.kind, run.node, referenceText) : undefined;
        if (text !== undefined && run.kind === 'referenceStart') replaced = run.node;
        // What shows nothing is still a word, which keeps the spaces around it apart.
        pieces.push(piece(this.size.counted(text ?? '', run.node.position), 'never'));
      } else if (run.node === replaced) {
        replaced = undefined;
      }
    }
    return pieces;
  }

  private addText({ text, style, opens, closes, position }: VisibleRun, pieces: Piece[]): void {
    const marking = this.markings[style];
    if (this.repertoire.canHold(text)) {
      // Sharing the spaces between styled words keeps 5 MB of them within a 512 MB heap.
      pieces.push(text === ' ' && style === 'plain' ? SPACE : piece(text, marking.breaks, marking, opens, closes));
      return;
    }
    // A word that loses all its characters is still a word.
    const words = wordsOf(text);
    words.forEach((word, index) => {
      const kept = this.repertoire.keep(word, position);
      const [isFirst, isLast] = [opens && index === 0, closes && index === words.length - 1];
      const hyphen = word.endsWith('-') ? '-' : '';
      const stem = kept.slice(0, kept.length - hyphen.length);
      if (word === ' ' || !/[ -]/.test(stem)) {
        pieces.push(piece(kept, marking.breaks, marking, isFirst, isLast));
        return;
      }
      // A line breaks at no space or hyphen that stands in for another character.
      pieces.push(piece(stem, 'never', marking, isFirst, isLast && !hyphen));
      if (hyphen) pieces.push(piece(hyphen, marking.breaks, marking, false, isLast));
    });
  }

  private symbol(run: VisibleRun, referenceText: ReferenceText | undefined): Piece {
    const { kind, text, style, opens, closes, fallback } = run;
    const marked = (shown: string): Piece => piece(shown, 'never', this.markings[style], opens, closes);
    if (kind !== 'symbol') return marked(this.size.counted(textOfRun(run, this.quotes), run.position));
    if (!fallback || this.repertoire.canHold(text))
      return marked(this.repertoire.keep(text, run.position, run.isEscape));

    const parts = this.pieces(fallback, referenceText);
    const whole = marked(joined(parts));
    // The marks within count as they would outside, which may not be by their real widths.
    const counted = parts.reduce((sum, part) => sum + part.beforeWidth + displayWidth(part.text) + part.afterWidth, 0);
    return { ...whole, afterWidth: whole.afterWidth + counted - displayWidth(whole.text) };
  }
}

/** What the format says in place of a reference, from its start; or after one that has words of its own. */
function pointerAt(
  edge: Run['kind'],
  { target, hasOwnText }: Reference,
  referenceText?: ReferenceText,
): string | undefined {
  const text = (edge === 'referenceEnd') === Boolean(hasOwnText) ? referenceText?.(target) : undefined;
  return text !== undefined && hasOwnText ? ` (${text})` : text;
}

function marking([open, close]: Pair, breaks: Piece['breaks']): Marking {
  return { open, close, width: displayWidth(open), breaks };
}

function piece(text: string, breaks: Piece['breaks'], marks = UNMARKED, opens = false, closes = false): Piece {
  return {
    text,
    breaks,
    before: opens ? marks.open : '',
    after: closes ? marks.close : '',
    beforeWidth: opens ? marks.width : 0,
    afterWidth: closes ? marks.width : 0,
  };
}
