// The table of contents. Its length does not depend on the page numbers, so they are added last.
import { NOWHERE, type Position } from '../../../diagnostics/problem.js';
import type { Section } from '../../../document/model.js';
import type { Flow } from './flow.js';
import type { Glyphs, Place } from './frame.js';
import type { Line } from './line.js';
import type { Tools } from './tools.js';

export class Contents {
  private readonly entries: { readonly last: Line; readonly place: Place; readonly position: Position }[] = [];

  constructor(private readonly tools: Tools) {}

  addSection(flow: Flow, section: Section): void {
    const { typesetter, styles } = this.tools;
    typesetter.begin(styles.body);
    if (section.depth > 1) typesetter.word(section.number ?? '', section.position).word(' ');
    else if (section.label.length > 0) typesetter.inlines(section.label).word(': ');
    typesetter.inlines(section.title);
    flow.box(section, {}, () => this.endEntry(flow, section.depth - 1, typesetter.placeOf(section), section.position));
  }

  addWord(flow: Flow, word: string, place: Place): void {
    this.tools.typesetter.begin(this.tools.styles.body).word(word);
    this.endEntry(flow, 0, place, NOWHERE);
  }

  addPageNumbers(): void {
    const { typesetter, styles, geometry } = this.tools;
    const separation = geometry.length('paper-leader-separation');
    const leaders = new Map<number, Glyphs>();
    for (const { last, place, position } of this.entries) {
      const number = typesetter.begin(styles.body).word(String(place.page)).line();
      const numberLeft = geometry.width - number.width;
      // The dots of every line stand in the same columns, and keep their own distance from the text on each side.
      const first = Math.floor(last.width / separation) + 2;
      const count = Math.ceil(numberLeft / separation) - 1 - first;
      if (count > 0) {
        typesetter.countRepeated(count, position);
        const leader = leaders.get(count) ?? this.leader(count, separation);
        leaders.set(count, leader);
        last.items.push({ ...leader, x: first * separation });
      }
      last.items.push(...number.moveRight(numberLeft).items);
    }
  }

  private endEntry(flow: Flow, level: number, place: Place, position: Position): void {
    const { typesetter, geometry } = this.tools;
    const left = level * geometry.length('paper-contents-indent-step');
    const lines = typesetter.lines(left, flow.width - geometry.length('paper-contents-margin'));
    // First, so that any link within the title lies on top of it.
    for (const line of lines) line.items.unshift(line.link(0, flow.width, place));
    flow.addParagraph(lines);
    this.entries.push({ last: lines[lines.length - 1], place, position });
  }

  private leader(count: number, separation: number): Glyphs {
    const { typesetter, styles } = this.tools;
    const dotWidth = typesetter.begin(styles.body).word('.').line().width;
    typesetter.begin(styles.body).word('.');
    for (let dot = 1; dot < count; dot++) typesetter.space().word('.');
    const dots = typesetter.line().items[0] as Glyphs;
    return { ...dots, width: (count - 1) * separation + dotWidth, gap: separation - dotWidth };
  }
}
