import type { Section } from '../../../document/model.js';
import type { Flow } from './flow.js';
import { rule, type Line } from './line.js';
import type { Tools } from './tools.js';

export function addHeading(flow: Flow, section: Section, tools: Tools): void {
  const { geometry, styles, typesetter } = tools;
  const isChapter = section.depth === 1;
  const style = isChapter ? styles.chapter : styles.section(section.depth - 2);
  let label: Line | undefined;
  if (!isChapter) {
    label = typesetter
      .begin(style)
      .word(section.number ?? '', section.position)
      .line();
    label.moveRight(-geometry.length('paper-sect-num-left-space') - label.width);
  } else if (section.label.length > 0) {
    label = typesetter.begin(style).inlines(section.label).word(': ').line();
  }
  const firstLeft = isChapter ? label?.width : undefined;
  const lines = typesetter.begin(style).inlines(section.title).lines(0, flow.width, firstLeft);
  if (label) lines[0].prepend(label);
  lines[0].addPlace(typesetter.placeOf(section));
  flow.box(section, {}, () => (isChapter ? addOpening(flow, lines, tools) : flow.addHeading(lines)));
}

/** Adds a heading that starts a page, with the space above it and the rule below. */
export function addOpening(flow: Flow, lines: readonly Line[], { geometry }: Tools): void {
  const depth = geometry.length('paper-chapter-underline-depth');
  const thickness = geometry.length('paper-chapter-underline-thickness');
  const slices = flow.addHeading(lines);
  const last = slices[slices.length - 1];
  slices[0].spaceBefore = geometry.length('paper-chapter-top-space');
  last.spaceAfter += depth + thickness;
  last.frame.items.push(rule(last.frame.height + depth - thickness, flow.width, thickness));
}
