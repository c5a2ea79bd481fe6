// Flattens inline trees into the sequence that formats write out. Halibut joins neighbouring stretches of one style,
// even across links and index marks, so where a style opens and closes is a fact about this sequence, not the tree.
import type { Position } from '../diagnostics/problem.js';
import type { IndexMark, Inline, Reference } from '../document/model.js';
import type { Pair } from '../document/settings/kinds.js';
import { simplify, type Addition } from '../document/simplify.js';
import type { Link, InlineStyle } from '../syntax/tree.js';

export type RunStyle = InlineStyle | 'plain';

/** A run that shows something. Both kinds have the same fields, so that loops over runs see few shapes. */
export interface VisibleRun {
  /**
   * - `text`: words; a line may break at a space or after a hyphen.
   * - `symbol`: `\u`, or unbreakable text such as the space of `\_`; a line never breaks in it.
   * - `openQuote`, `closeQuote`: the format supplies the text.
   */
  readonly kind: 'text' | 'symbol' | 'openQuote' | 'closeQuote';
  readonly text: string;
  readonly style: RunStyle;
  /** Whether the visible run before has another style, so that this one must start its own. */
  opens: boolean;
  /** Whether the visible run after has another style. */
  closes: boolean;
  /** What stands in for a symbol that the output cannot hold. Each word and space of it opens and closes its style. */
  readonly fallback: readonly Run[] | undefined;
  /** Whether it was written with `\u`, and so has its fallback or nothing, never a plain equivalent. */
  readonly isEscape: boolean;
  readonly position: Position;
}

type MarkerRun =
  | { readonly kind: 'linkStart' | 'linkEnd'; readonly node: Link<Inline> }
  | { readonly kind: 'referenceStart' | 'referenceEnd'; readonly node: Reference }
  | { readonly kind: 'indexMark'; readonly node: IndexMark };

export type Run = VisibleRun | MarkerRun;

/** `wordByWord` is for the label of a bibliography entry, where, as in fallback text, styles are never joined. */
export function runsOf(inlines: readonly Inline[], wordByWord = false): Run[] {
  const list = new RunList(wordByWord);
  list.add(inlines, 'plain');
  return list.runs as Run[];
}

/** A line break, a picture or the like. Styles close before it and open again after. */
export interface AdditionRun {
  readonly kind: 'addition';
  readonly node: Addition & Inline;
  readonly style: RunStyle;
}

/** A place without a space where a line may break. */
export interface BreakRun {
  readonly kind: 'break';
}

export type BreakFinder = (runs: readonly (Run | AdditionRun)[]) => readonly (Run | AdditionRun | BreakRun)[];

/** For a format that draws some of the added kinds of node. `runsOf` gives only their words, as a bookmark needs. */
export function runsAndAdditionsOf(inlines: readonly Inline[], wordByWord = false): (Run | AdditionRun)[] {
  const list = new RunList(wordByWord, true);
  list.add(inlines, 'plain');
  return list.runs;
}

/** What a run shows, given the format's quotation marks. */
export function textOfRun({ kind, text }: VisibleRun, quotes: Pair): string {
  return kind === 'openQuote' ? quotes[0] : kind === 'closeQuote' ? quotes[1] : text;
}

/** Halibut's words: each space is one, and a hyphen ends one. */
export function wordsOf(text: string): string[] {
  return text.match(/ |[^ -]*-|[^ -]+/g) ?? [];
}

class RunList {
  readonly runs: (Run | AdditionRun)[] = [];
  private last: VisibleRun | undefined = undefined;

  constructor(
    private readonly wordByWord: boolean,
    private readonly keepsAdditions = false,
  ) {}

  add(inlines: readonly Inline[], style: RunStyle): void {
    for (let at = 0; at < inlines.length; at++) {
      const node = inlines[at];
      switch (node.kind) {
        case 'text':
          if (!this.wordByWord) this.show('text', node.text, style, node.position);
          else for (const word of wordsOf(node.text)) this.show('text', word, style, node.position);
          break;
        case 'character':
          this.show('symbol', node.text, style, node.position, fallbackRuns(node.fallback, style), true);
          break;
        case 'unbreakable':
          this.show('symbol', node.text, style, node.position);
          break;
        case 'styled':
          this.add(node.children, node.style);
          break;
        case 'quoted':
          this.show('openQuote', '', style, node.position);
          this.add(node.children, style);
          this.show('closeQuote', '', style, node.position);
          break;
        case 'link':
          this.runs.push({ kind: 'linkStart', node });
          this.add(node.children, style);
          this.runs.push({ kind: 'linkEnd', node });
          break;
        case 'reference':
          this.runs.push({ kind: 'referenceStart', node });
          // The start of a reference ends a style, though its end does not.
          this.last = undefined;
          this.add(node.children, 'plain');
          this.runs.push({ kind: 'referenceEnd', node });
          break;
        case 'indexMark':
          this.runs.push({ kind: 'indexMark', node });
          break;
        default:
          if (this.keepsAdditions) this.addAddition(node, style);
          else this.add(simplify(node), style);
      }
    }
  }

  private addAddition(node: AdditionRun['node'], style: RunStyle): void {
    this.last = undefined;
    this.runs.push({ kind: 'addition', node, style });
  }

  private show(
    kind: VisibleRun['kind'],
    text: string,
    style: RunStyle,
    position: Position,
    fallback?: Run[],
    isEscape = false,
  ): void {
    const joined = !this.wordByWord && this.last?.style === style ? this.last : undefined;
    if (joined) joined.closes = false;
    this.last = { kind, text, style, opens: joined === undefined, closes: true, fallback, isEscape, position };
    this.runs.push(this.last);
  }
}

function fallbackRuns(inlines: readonly Inline[] | undefined, style: RunStyle): Run[] | undefined {
  if (!inlines?.length) return undefined;
  const list = new RunList(true);
  list.add(inlines, style);
  return list.runs as Run[];
}
