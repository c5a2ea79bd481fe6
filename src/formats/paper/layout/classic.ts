// Halibut's look.
import type { Section } from '../../../document/model.js';
import { setCode, spansOfBlock } from './code.js';
import type { Flow } from './flow.js';
import { ARTIFACT, BLACK } from './frame.js';
import { addIndexEntry } from './index-entries.js';
import { rule, type Line } from './line.js';
import type { Look, Tools } from './tools.js';

export const CLASSIC: Look = {
  border: 0x555555,
  shade: 0xececec,
  rule: BLACK,
  alignment: 'justify',
  contentsDepth: Infinity,
  hasFrontMatter: false,
  hasTightTerms: false,
  widensTablesFrom: 0.9,
  indent: (_flow, wanted) => wanted,
  styleOf: (_part, { styles }) => styles.body,
  addHeading,

  addTitle(flow, title, _document, tools) {
    addOpening(flow, tools.typesetter.begin(tools.styles.title).inlines(title).lines(0, flow.width), tools);
  },

  addOpening(flow, word, tools) {
    addOpening(flow, [tools.typesetter.begin(tools.styles.chapter).word(word).line()], tools);
  },

  addCode(flow, block, tools) {
    const spans = spansOfBlock(block, tools);
    flow.addCode(
      block.lines.map((code, index) => {
        const line = setCode(spans[index], code, tools.styles.code, tools).line();
        line.origin = code;
        return line;
      }),
    );
  },

  addContents(flow, entries, addEntry, { typesetter, styles, geometry }) {
    for (const entry of entries) {
      const { section, title } = entry;
      typesetter.begin(styles.body);
      if (section && section.depth > 1) typesetter.word(section.number ?? '', section.position).word(' ');
      else if (section && section.label.length > 0) typesetter.inlines(section.label).word(': ');
      if (typeof title === 'string') typesetter.word(title);
      else typesetter.inlines(title);
      const left = ((section?.depth ?? 1) - 1) * geometry.length('paper-contents-indent-step');
      const lines = typesetter.separate().lines(left, flow.width - geometry.length('paper-contents-margin'));
      addEntry(flow, entry, lines, { number: styles.body, leader: styles.body }, () => flow.addParagraph(lines));
    }
  },

  addIndex(flow, entries, labelOf, tools) {
    for (const entry of entries) addIndexEntry(flow, entry, labelOf, tools);
  },

  furnish({ pages, labelOf }, { typesetter, styles, geometry }) {
    pages.forEach((page, index) => {
      const line = typesetter
        .begin(styles.pageNumber)
        .word(labelOf(index + 1))
        .line();
      line.x = geometry.left + Math.round((geometry.width - line.width) / 2);
      line.y = page.height - geometry.bottom + geometry.length('paper-footer-distance') - line.height;
      line.tag = ARTIFACT;
      page.items.push(line);
    });
  },
};

function addHeading(flow: Flow, section: Section, tools: Tools): void {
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
  if (label) lines[0].addLabel(label);
  lines[0].addPlace(typesetter.placeOf(section));
  flow.box(section, {}, () => (isChapter ? addOpening(flow, lines, tools) : flow.addHeading(lines)));
}

/** Adds a heading that starts a page, with the space above it and the rule below. */
function addOpening(flow: Flow, lines: readonly Line[], { geometry }: Tools): void {
  const depth = geometry.length('paper-chapter-underline-depth');
  const thickness = geometry.length('paper-chapter-underline-thickness');
  const slices = flow.addHeading(lines);
  const last = slices[slices.length - 1];
  slices[0].spaceBefore = geometry.length('paper-chapter-top-space');
  last.spaceAfter += depth + thickness;
  last.frame.items.push(rule(last.frame.height + depth - thickness, flow.width, thickness));
}
