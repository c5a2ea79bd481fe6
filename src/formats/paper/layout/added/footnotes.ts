// Sets the footnotes that a flow's text calls for, and tells how much room any stretch of their lines takes.
import type { Footnote } from '../../../../document/model.js';
import { countWhile } from '../../../../runtime/arrays.js';
import { Flow, type Slice } from '../flow.js';
import { ARTIFACT, Frame, POINT, visitLeaves } from '../frame.js';
import { rule } from '../line.js';
import { scaled } from '../styles.js';
import type { Tools } from '../tools.js';
import { HAIRLINE } from './hairlines.js';

const SCALE = 0.82;

export class Footnotes {
  readonly lines: readonly Slice[];
  /** For the first so many slices of the text, how many lines their footnotes have. */
  readonly called = [0];
  /** And how many come before the last of those footnotes. */
  private readonly beforeLast = [0];
  /** The top and the bottom of each line, measured down an endless page. */
  private readonly tops: number[] = [];
  private readonly bottoms: number[] = [];
  /** From the text down to the first line. */
  private readonly gap: number;

  constructor(
    text: readonly Slice[],
    private readonly tools: Tools,
  ) {
    const flow = new Flow(tools.geometry);
    let beforeLast = 0;
    for (const { frame } of text) {
      for (const footnote of tools.typesetter.hasFootnotes ? footnotesIn(frame) : []) {
        beforeLast = flow.slices.length;
        this.add(flow, footnote);
      }
      this.called.push(flow.slices.length);
      this.beforeLast.push(beforeLast);
    }
    this.lines = flow.slices;
    this.gap = 2 * tools.styles.body.size * POINT;
    let depth = 0;
    for (const { spaceBefore, height, spaceAfter } of this.lines) {
      this.tops.push((depth += spaceBefore));
      this.bottoms.push((depth += height));
      depth += spaceAfter;
    }
  }

  /** That of the lines from `start` up to `end`, with the gap above them. */
  height(start: number, end: number): number {
    return end <= start ? 0 : this.gap + this.bottoms[end - 1] - this.tops[start];
  }

  /** Where the most lines from `start` that fit in `room` end, going no further than `limit`. */
  fit(start: number, limit: number, room: number): number {
    return start + countWhile(limit - start, (index) => this.height(start, start + index + 1) <= room);
  }

  /** How many lines must be out once a slice is. Each of its footnotes starts on its page, if any page could do that. */
  neededBy(slice: number, room: number): number {
    const [first, last] = [this.called[slice], this.beforeLast[slice + 1]];
    return (this.height(first, last + 1) <= room ? last : first) + 1;
  }

  /** The rule that lies in the gap. */
  separator(): Slice[] {
    const flow = new Flow(this.tools.geometry);
    const bar = rule(Math.round(this.gap * 0.75), Math.round(flow.width / 4), HAIRLINE, this.tools.look.border);
    flow.addSlice(new Frame(flow.width, this.gap, [bar], undefined, ARTIFACT), 0, 0);
    return flow.slices;
  }

  private add(flow: Flow, footnote: Footnote): void {
    const { typesetter, styles, look } = this.tools;
    const style = scaled(styles.body, SCALE);
    const em = style.size * POINT;
    const label = typesetter
      .begin({ ...style, colour: look.accent })
      .word(String(footnote.number), footnote.position)
      .line();
    const hang = Math.max(em * 1.5, label.width + em / 2);
    flow.box(footnote, { left: hang }, () => {
      const lines = typesetter.begin(style).inlines(footnote.children).lines(0, flow.width);
      lines[0].addLabel(label.moveRight(-hang));
      lines[0].addPlace(typesetter.placeOf(footnote));
      const leading = Math.round(this.tools.geometry.leading * SCALE);
      flow.addParagraph(lines, Math.max(leading >> 1, 0) + em / 8, leading);
    });
  }
}

function footnotesIn(frame: Frame): Set<Footnote> {
  const footnotes = new Set<Footnote>();
  visitLeaves(frame, (leaf) => leaf.kind === 'glyphs' && leaf.footnote && footnotes.add(leaf.footnote));
  return footnotes;
}
