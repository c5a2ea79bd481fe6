import type { Inline } from '../../document/model.js';
import type { Pair } from '../../document/settings/kinds.js';
import { notDrawn } from '../../document/simplify.js';
import { spansOf } from '../../layout/code-spans.js';
import {
  runsAndAdditionsOf,
  runsOf,
  textOfRun,
  type AdditionRun,
  type BreakFinder,
  type BreakRun,
  type Run,
  type RunStyle,
  type VisibleRun,
} from '../../layout/runs.js';
import { isCode } from '../../syntax/styles.js';
import type { CodeLine } from '../../syntax/tree.js';
import type { OutputSize } from '../output-size.js';
import { guard, LINE_BREAK, type Escaper } from './escaper.js';

export const BOLD = '\\fB';
const MAY_BREAK = '\\:';
const ITALIC = '\\fI';
export const PREVIOUS_FONT = '\\fP';

const FONTS: Readonly<Record<RunStyle, string>> = {
  plain: '',
  emphasis: ITALIC,
  strong: BOLD,
  code: BOLD,
  weakCode: BOLD,
};
const FONTS_IN_CODE: Readonly<Partial<Record<string, string>>> = { b: BOLD, i: ITALIC };

interface LineState {
  readonly isArgument: boolean;
  /** As in Halibut, this starts with the first word of code and lasts to the end of the paragraph. */
  isLiteral: boolean;
  isBreakable: boolean;
  isAtStart: boolean;
}

export class InlineWriter {
  constructor(
    private readonly escaper: Escaper,
    private readonly size: OutputSize,
    private readonly quotes: Pair,
    private readonly withBreaks?: BreakFinder,
  ) {}

  text(inlines: readonly Inline[]): string {
    const runs = runsAndAdditionsOf(inlines);
    return this.runs(this.withBreaks?.(runs) ?? runs, startOfLine(false));
  }

  /** Text that stands between the quotation marks of a macro's argument. */
  argument(inlines: readonly Inline[], wordByWord = false): string {
    return this.runs(runsOf(inlines, wordByWord), startOfLine(true));
  }

  codeLine(line: CodeLine): string {
    const parts = spansOf(line).map(({ text, mark }, index) => {
      const font = FONTS_IN_CODE[mark] ?? '';
      const escaped = this.escaper.escape(text, line.position, { isLiteral: true });
      return font + (index === 0 ? guard(text) : '') + escaped + (font && PREVIOUS_FONT);
    });
    return parts.join('');
  }

  private runs(runs: readonly (Run | AdditionRun | BreakRun)[], state: LineState): string {
    return runs
      .map((run) => {
        if (run.kind === 'break') return MAY_BREAK;
        return run.kind === 'addition' ? addition(run) : 'node' in run ? '' : this.run(run, state);
      })
      .join('');
  }

  private run(run: VisibleRun, state: LineState): string {
    if (isCode(run.style)) state.isLiteral = true;
    const font = FONTS[run.style];
    const { fallback } = run;
    const roff =
      fallback && !this.escaper.repertoire.canHold(run.text) ? this.runs(fallback, state) : this.escaped(run, state);
    return (run.opens ? font : '') + roff + (run.closes && font !== '' ? PREVIOUS_FONT : '');
  }

  private escaped(run: VisibleRun, state: LineState): string {
    const text = textOfRun(run, this.quotes);
    state.isBreakable = run.kind === 'text';
    const roff = this.size.counted(this.escaper.escape(text, run.position, state, run.isEscape), run.position);
    const lead = state.isAtStart ? guard(text) : '';
    if (roff !== '') state.isAtStart = false;
    return lead + roff;
  }
}

function addition({ node }: AdditionRun): string {
  return node.kind === 'lineBreak' ? LINE_BREAK : notDrawn(node);
}

function startOfLine(isArgument: boolean): LineState {
  return { isArgument, isLiteral: false, isBreakable: false, isAtStart: true };
}
