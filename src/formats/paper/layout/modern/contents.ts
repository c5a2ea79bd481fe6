// Numbers stand in columns, chapters are bold, and the sections of one are set close together.
import type { Flow } from '../flow.js';
import { POINT } from '../frame.js';
import { bold } from '../styles.js';
import type { AddEntry, ContentsEntry, Tools } from '../tools.js';
import { HEADING, MUTED } from './palette.js';

export function addContents(flow: Flow, entries: readonly ContentsEntry[], addEntry: AddEntry, tools: Tools): void {
  const { typesetter, styles, geometry, look } = tools;
  const { body } = styles;
  const strong = { ...bold(body), colour: HEADING };
  const muted = { ...body, colour: MUTED };
  const step = geometry.length('paper-contents-indent-step');
  const right = flow.width - geometry.length('paper-contents-margin');
  const depths = entries.map(({ section }) => section?.depth ?? 1);

  const labels = entries.map(({ section }, index) =>
    typesetter
      .begin(depths[index] === 1 ? { ...strong, colour: look.accent } : muted)
      .word(section?.number ?? '', section?.position)
      .line(),
  );
  const numberWidths: number[] = [];
  labels.forEach(({ width }, index) => {
    const depth = depths[index];
    if (width > 0) numberWidths[depth] = Math.max(numberWidths[depth] ?? step, width + (body.size * POINT * 3) / 4);
  });

  entries.forEach((entry, index) => {
    const depth = depths[index];
    const isChapter = depth === 1;
    const indent = Math.min((depth - 1) * step, right >> 2);
    const hang = labels[index].width > 0 ? numberWidths[depth] : 0;
    typesetter.begin(isChapter ? strong : body);
    if (typeof entry.title === 'string') typesetter.word(entry.title);
    else typesetter.inlines(entry.title);
    const lines = typesetter.separate().lines(indent + hang, right);
    lines[0].addLabel(labels[index].moveRight(indent));
    addEntry(flow, entry, lines, isChapter ? { number: strong } : { number: body, leader: muted }, () => {
      const [first] = flow.addKept(lines, isChapter && depths[index + 1] > 1, geometry.leading >> 1);
      if (isChapter && index > 0) first.spaceBefore = geometry.paragraphSpacing;
    });
  });
}
