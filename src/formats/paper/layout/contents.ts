// The table of contents. Its length does not depend on the page numbers, so they are added last.
import { NOWHERE, type Position } from '../../../diagnostics/problem.js';
import type { Section } from '../../../document/model.js';
import type { Tools } from './body.js';
import type { Column } from './column.js';
import type { Line, Place, Span } from './model.js';

export class Contents {
  private readonly entries: { readonly last: Line; readonly place: Place; readonly position: Position }[] = [];

  constructor(private readonly tools: Tools) {}

  addSection(column: Column, section: Section): void {
    const { typesetter, styles } = this.tools;
    typesetter.begin(styles.body);
    if (section.depth > 1) typesetter.word(section.number ?? '', section.position).word(' ');
    else if (section.label.length > 0) typesetter.inlines(section.label).word(': ');
    typesetter.inlines(section.title);
    this.endEntry(column, section.depth - 1, typesetter.placeOf(section), section.position);
  }

  addWord(column: Column, word: string, place: Place): void {
    this.tools.typesetter.begin(this.tools.styles.body).word(word);
    this.endEntry(column, 0, place, NOWHERE);
  }

  addPageNumbers(): void {
    const { typesetter, styles, geometry } = this.tools;
    const separation = geometry.length('paper-leader-separation');
    const leaders = new Map<number, Span>();
    for (const { last, place, position } of this.entries) {
      const number = typesetter.begin(styles.body).word(String(place.page)).line();
      const numberLeft = geometry.right - number.right;
      // The dots of every line stand in the same columns, and keep their own distance from the text on each side.
      const first = Math.floor((last.right - geometry.left) / separation) + 2;
      const count = Math.ceil((numberLeft - geometry.left) / separation) - 1 - first;
      if (count > 0) {
        typesetter.countRepeated(count, position);
        const leader = leaders.get(count) ?? this.leader(count, separation);
        leaders.set(count, leader);
        last.spans.push({ ...leader, left: geometry.left + first * separation });
      }
      last.spans.push(number.moveRight(numberLeft).spans[0]);
    }
  }

  private endEntry(column: Column, level: number, place: Place, position: Position): void {
    const { typesetter, geometry } = this.tools;
    const left = geometry.left + level * geometry.length('paper-contents-indent-step');
    const lines = typesetter.lines(left, geometry.right - geometry.length('paper-contents-margin'));
    // First, so that any link within the title lies on top of it.
    for (const line of lines)
      (line.links ??= []).unshift({ left: geometry.left, right: geometry.right, target: place });
    column.addParagraph(lines);
    this.entries.push({ last: lines[lines.length - 1], place, position });
  }

  private leader(count: number, separation: number): Span {
    const { typesetter, styles } = this.tools;
    const dotWidth = typesetter.begin(styles.body).word('.').line().right;
    typesetter.begin(styles.body).word('.');
    for (let dot = 1; dot < count; dot++) typesetter.space().word('.');
    return { ...typesetter.line().spans[0], gap: separation - dotWidth };
  }
}
