import type { Position, Report } from '../../diagnostics/problem.js';
import type { Inline } from '../../document/model.js';
import type { Pair } from '../../document/settings/kinds.js';
import { runsOf, type Run, type VisibleRun } from '../../layout/runs.js';
import { WINDOWS_1252 } from '../../source/charsets/index.js';
import { byteEncoder } from '../byte-text.js';
import { MissingCharacters } from '../missing-characters.js';
import { withEquivalents } from '../plain-equivalents.js';

/** Elsewhere a character's byte is its code point. */
const NEEDS_ENCODING = /[^\x01-\x7f\xa0-\xff]/;
const toBytes = byteEncoder(WINDOWS_1252);

/** A NUL would end a string early. */
export function canHold(text: string): boolean {
  return !text.includes('\0') && WINDOWS_1252.canEncode(text);
}

/** What stands in for `run`, if it needs and has a fallback. */
export function fallbackOf(run: VisibleRun): readonly Run[] | undefined {
  return run.fallback && !canHold(run.text) ? run.fallback : undefined;
}

/** Turns text into the strings of a help file: Windows-1252, a character for each byte. */
export class Encoder {
  private readonly missing: MissingCharacters;
  private readonly quotes: readonly string[];

  constructor(quotes: Pair, quotesPosition: Position, report: Report) {
    this.missing = new MissingCharacters(report, "WinHelp's charset, Windows-1252", 'use another character');
    this.quotes = quotes.map((quote) => this.text(quote, quotesPosition));
  }

  text(text: string, position: Position, isEscape = false): string {
    if (!NEEDS_ENCODING.test(text)) return text;
    const plain = isEscape ? text : withEquivalents(text, canHold);
    this.missing.check(plain, position, canHold);
    return toBytes(plain).replaceAll('\0', '');
  }

  run({ kind, text, position, isEscape }: VisibleRun): string {
    return kind === 'openQuote'
      ? this.quotes[0]
      : kind === 'closeQuote'
        ? this.quotes[1]
        : this.text(text, position, isEscape);
  }

  /** For the places that have no fonts and no jumps. */
  plain(inlines: readonly Inline[]): string {
    return this.plainRuns(runsOf(inlines));
  }

  private plainRuns(runs: readonly Run[]): string {
    let text = '';
    for (const run of runs) {
      if (!('text' in run)) continue;
      const fallback = fallbackOf(run);
      text += fallback ? this.plainRuns(fallback) : this.run(run);
    }
    return text;
  }
}
