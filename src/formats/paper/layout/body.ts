// Sets the headings and blocks of the text proper.
import type { Report } from '../../../diagnostics/problem.js';
import type { Block, Inline, ListItem, Section, ReferenceTarget } from '../../../document/model.js';
import { spansOf } from '../../../layout/code-spans.js';
import type { RunStyle } from '../../../layout/runs.js';
import type { CodeLine } from '../../../syntax/tree.js';
import type { Column } from './column.js';
import type { Geometry } from './geometry.js';
import { Line, POINT } from './model.js';
import type { Styles } from './styles.js';
import type { Typesetter } from './typesetter.js';

/** What the parts of the layout work with. */
export interface Tools {
  readonly geometry: Geometry;
  readonly styles: Styles;
  readonly typesetter: Typesetter;
  readonly bullet: string;
  readonly report: Report;
}

export function addHeading(column: Column, section: Section, { geometry, styles, typesetter }: Tools): void {
  const { left, right } = geometry;
  const isChapter = section.depth === 1;
  const style = isChapter ? styles.chapter : styles.section(section.depth - 2);
  let label: Line | undefined;
  if (!isChapter) {
    label = typesetter
      .begin(style)
      .word(section.number ?? '', section.position)
      .line();
    label.moveRight(left - geometry.length('paper-sect-num-left-space') - label.right);
  } else if (section.label.length > 0) {
    label = typesetter.begin(style).inlines(section.label).word(': ').line(left);
  }
  const firstLeft = isChapter ? label?.right : undefined;
  const lines = typesetter.begin(style).inlines(section.title).lines(left, right, firstLeft);
  if (label) lines[0].prepend(label);
  lines[0].addPlace(typesetter.placeOf(section));
  if (isChapter) column.addOpening(lines);
  else column.addHeading(lines);
}

export function addBlock(column: Column, block: Block, left: number, tools: Tools): void {
  const { geometry, styles, typesetter } = tools;
  switch (block.kind) {
    case 'paragraph':
    case 'copyright':
      column.addParagraph(setProse(block.children, left, tools));
      break;
    case 'codeBlock':
      if (block.lines.length > 0) column.addCode(block.lines.map((line) => setCode(line, left, tools)));
      break;
    case 'rule': {
      const thickness = geometry.length('paper-rule-thickness');
      const line = new Line(thickness);
      line.rule = { left, right: geometry.right, depth: thickness, thickness };
      column.addParagraph([line]);
      break;
    }
    case 'blockQuote':
      for (const inner of block.blocks) addBlock(column, inner, left + geometry.length('paper-quote-indent'), tools);
      break;
    case 'list':
      for (const item of block.items) addItem(column, item, left, tools);
      break;
    case 'bibliographyEntry': {
      const label = typesetter.begin(styles.body).inlines(block.label).word(' ').line(left);
      const lines = setProse(block.children, left, tools, label.right);
      column.addParagraph(labelled(lines, label, block, tools));
    }
  }
}

function addItem(column: Column, item: ListItem, left: number, tools: Tools): void {
  const { geometry, styles, typesetter } = tools;
  const labelLeft = left + geometry.length('paper-list-indent');
  const textLeft = labelLeft + geometry.length('paper-listitem-indent');
  if (item.type === 'term') {
    column.addTerm(setProse(item.children, left, tools));
  } else if (item.type === 'description') {
    column.addParagraph(setProse(item.children, textLeft, tools));
  } else {
    const text = item.type === 'bullet' ? tools.bullet : `${item.number}.`;
    typesetter.countRepeated(text.length, item.position);
    const label = typesetter.begin(styles.body).word(text, item.position).line(labelLeft);
    column.addParagraph(labelled(setProse(item.children, textLeft, tools), label, item, tools));
  }
  for (const block of item.blocks ?? []) addBlock(column, block, textLeft, tools);
}

function labelled(lines: Line[], label: Line, target: ReferenceTarget, { typesetter }: Tools): Line[] {
  lines[0].prepend(label);
  if (target.keyword !== undefined) lines[0].addPlace(typesetter.placeOf(target));
  return lines;
}

function setProse(inlines: readonly Inline[], left: number, tools: Tools, firstLeft = left): Line[] {
  const { typesetter, styles, geometry } = tools;
  return typesetter.begin(styles.body).inlines(inlines).lines(left, geometry.right, firstLeft);
}

const STYLE_OF_EMPHASIS: Readonly<Record<string, RunStyle | undefined>> = { b: 'plain', i: 'emphasis' };

function setCode({ text, emphasis = '', position }: CodeLine, left: number, tools: Tools): Line {
  const { typesetter, styles, geometry, report } = tools;
  typesetter.begin(styles.code);
  // Marks that mean nothing are all one, so that kerning carries on across them.
  for (const span of spansOf({ text, emphasis: emphasis.replace(/[^bi]/gu, ' ') })) {
    typesetter.word(span.text, position, STYLE_OF_EMPHASIS[span.mark] ?? 'code', false);
  }
  const line = typesetter.line(left);

  const excess = line.right - geometry.length('paper-page-width');
  if (excess > 0) {
    report({
      severity: 'warning',
      code: 'code-line-too-wide',
      message: `this line of code runs ${Math.ceil(excess / POINT)} points off the edge of the page`,
      position,
      subject: text.trim(),
      help: 'shorten it, or lower `\\cfg{paper-code-font-size}`',
    });
  }
  return line;
}
