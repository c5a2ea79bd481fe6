import type { Document, Inline, Section } from '../../../../document/model.js';
import type { Flow } from '../flow.js';
import { POINT } from '../frame.js';
import { rule, type Line } from '../line.js';
import { scaled, type TextStyle } from '../styles.js';
import type { Tools } from '../tools.js';
import { HEADING } from './palette.js';

/** How far down the text's height a title page has its title. */
const TITLE_DEPTH = 0.27;
const LABEL_SCALE = 0.48;

const dark = (style: TextStyle): TextStyle => ({ ...style, colour: HEADING });
const leadingOf = ({ size }: TextStyle): number => (size * POINT) / 5;

/** A document without chapters starts at once, under its title. */
export function addTitle(flow: Flow, title: readonly Inline[], { chapters }: Document, tools: Tools): void {
  const { typesetter, styles, geometry } = tools;
  const lines = typesetter.begin(dark(styles.title)).inlines(title).lines(0, flow.width);
  const space = chapters.length > 0 ? Math.round((geometry.top - geometry.bottom) * TITLE_DEPTH) : 0;
  addUnderlined(flow, lines, styles.title, space, tools);
}

export function addOpening(flow: Flow, word: string, tools: Tools): void {
  const { typesetter, styles, geometry } = tools;
  const lines = typesetter.begin(dark(styles.chapter)).word(word).lines(0, flow.width);
  addUnderlined(flow, lines, styles.chapter, geometry.length('paper-chapter-top-space'), tools);
}

export function addHeading(flow: Flow, section: Section, tools: Tools): void {
  const start = flow.slices.length;
  flow.box(section, {}, () => (section.depth === 1 ? addChapter : addSection)(flow, section, tools));
  flow.slices[start].frame.addPlace(tools.typesetter.placeOf(section));
}

/** The label lies in the space above, so that all chapters have their titles at one height. */
function addChapter(flow: Flow, { label, title }: Section, tools: Tools): void {
  const { typesetter, styles, geometry, look } = tools;
  let space = geometry.length('paper-chapter-top-space');
  if (label.length > 0) {
    const style = { ...scaled(styles.chapter, LABEL_SCALE), colour: look.accent };
    const lines = typesetter.begin(style).inlines(label).word(' ').lines(0, flow.width);
    const gap = (style.size * POINT) / 2;
    flow.box(undefined, { tag: { role: 'Lbl' } }, () => {
      flow.addKept(lines, true, 0)[0].spaceBefore = Math.max(0, space - gap - lines[0].height);
    });
    space = gap;
  }
  const lines = typesetter.begin(dark(styles.chapter)).inlines(title).lines(0, flow.width);
  addUnderlined(flow, lines, styles.chapter, space, tools);
}

function addUnderlined(
  flow: Flow,
  lines: readonly Line[],
  style: TextStyle,
  space: number,
  { geometry, look }: Tools,
): void {
  const depth = geometry.length('paper-chapter-underline-depth');
  const thickness = geometry.length('paper-chapter-underline-thickness');
  const slices = flow.addHeading(lines, leadingOf(style));
  const last = slices[slices.length - 1];
  slices[0].spaceBefore = space;
  last.spaceAfter += depth + geometry.paragraphSpacing;
  last.frame.items.push(rule(last.frame.height + depth - thickness, flow.width, thickness, look.accent));
}

function addSection(flow: Flow, { depth, number = '', title, position }: Section, tools: Tools): void {
  const { typesetter, styles, geometry, look } = tools;
  const style = styles.section(depth - 2);
  const labels = typesetter
    .begin({ ...style, colour: look.accent })
    .word(number, position)
    .lines(0, flow.width);
  const left = labels[0].width + geometry.length('paper-sect-num-left-space');
  // The number of a very deep section takes a line of its own.
  const isBeside = left < flow.width / 2;
  const lines = typesetter
    .begin(dark(style))
    .inlines(title)
    .lines(isBeside ? left : 0, flow.width);
  if (isBeside) lines[0].addLabel(labels[0]);
  const isFirstOnPage = flow.slices.length === 0;
  const followsHeading = flow.slices.at(-1)?.keepsWithNext;
  const slices = flow.addHeading(isBeside ? lines : [...labels, ...lines], leadingOf(style));
  // More room above than below ties a heading to its own text.
  if (!isFirstOnPage) slices[0].spaceBefore += Math.round(style.size * POINT * (followsHeading ? 0.2 : 0.9));
  slices[slices.length - 1].spaceAfter = Math.round(slices[slices.length - 1].spaceAfter * 0.8);
}
