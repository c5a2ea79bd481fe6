// The table of contents. Its length does not depend on the page numbers, so they are added last.
import { NOWHERE } from '../../../diagnostics/problem.js';
import { ARTIFACT, type Glyphs } from './frame.js';
import type { Line } from './line.js';
import type { TextStyle } from './styles.js';
import type { AddEntry, ContentsEntry, Ending, PageLabel, Tools } from './tools.js';

export class Contents {
  private readonly entries: { readonly entry: ContentsEntry; readonly ending: Ending; readonly last: Line }[] = [];

  constructor(private readonly tools: Tools) {}

  readonly add: AddEntry = (flow, entry, lines, ending, addLines) => {
    // First, so that any link within the title lies on top of it.
    for (const line of lines) line.items.unshift(line.link(0, flow.width, entry.place));
    flow.box(entry.section, { tag: { role: 'TOCI' } }, () =>
      flow.box(undefined, { tag: { role: 'Link', description: entry.title } }, addLines),
    );
    this.entries.push({ entry, ending, last: lines[lines.length - 1] });
  };

  addPageNumbers(labelOf: PageLabel): void {
    const { typesetter, geometry } = this.tools;
    const separation = geometry.length('paper-leader-separation');
    const leaders = new Map<number, Glyphs>();
    for (const { entry, ending, last } of this.entries) {
      const number = typesetter.begin(ending.number).word(labelOf(entry.place.page)).line();
      const numberLeft = geometry.width - number.width;
      // The dots of every line stand in the same columns, and keep their own distance from the text on each side.
      const first = Math.floor(last.width / separation) + 2;
      const count = Math.ceil(numberLeft / separation) - 1 - first;
      if (ending.leader && count > 0) {
        typesetter.countRepeated(count, entry.section?.position ?? NOWHERE);
        const leader = leaders.get(count) ?? this.leader(count, separation, ending.leader);
        leaders.set(count, leader);
        last.items.push({ ...leader, x: first * separation, y: last.height });
      }
      for (const item of number.moveRight(numberLeft).items) item.y += last.height - number.height;
      last.items.push(...number.items);
    }
  }

  private leader(count: number, separation: number, style: TextStyle): Glyphs {
    const { typesetter } = this.tools;
    const dotWidth = typesetter.begin(style).word('.').line().width;
    typesetter.begin(style).word('.');
    for (let dot = 1; dot < count; dot++) typesetter.space().word('.');
    const dots = typesetter.line().items[0] as Glyphs;
    return { ...dots, width: (count - 1) * separation + dotWidth, gap: separation - dotWidth, tag: ARTIFACT };
  }
}
