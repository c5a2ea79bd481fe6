import type { Position, Report } from '../../diagnostics/problem.js';
import type { Document } from '../../document/model.js';
import { positionOfSetting } from '../../document/settings/read.js';
import { displayWidth } from '../../layout/width.js';
import { BlockSetter, loadExtras } from '../fixed-width/blocks.js';
import { OutputSize } from '../output-size.js';
import { Repertoire } from '../repertoire.js';
import type { RenderContext, Rendered } from '../format.js';
import { checkAlignments } from './alignment.js';
import { HeadingSetter } from './headings.js';
import { textSettings, type TextSettings } from './settings.js';

export async function render(document: Document, settings: TextSettings, context: RenderContext): Promise<Rendered> {
  const positionOf = (key: keyof TextSettings): Position => positionOfSetting(textSettings, document.directives, key);
  checkAlignments(document.directives, context.report);
  const repertoire = new Repertoire('text', settings.charset, context.report);
  const size = new OutputSize('text');
  const blocks = new BlockSetter(settings, repertoire, size, {
    margin: settings.indent + settings.width,
    positionOf,
    ...(await loadExtras(context)),
    // Code is expected to keep its indent clear on the right too.
    checkCodeLine: ({ position }, text, width) =>
      checkCodeLine(text, width - 2 * settings['indent-code'], position, context.report),
  });
  const headings = new HeadingSetter(settings, blocks.inlines, size, repertoire, positionOf);

  let text = '';
  for (const title of document.titles) text += headings.title(title);
  text += blocks.set(document.preamble, settings['indent-preamble'] ? settings.indent : 0);
  for (const section of document.sections) {
    text += headings.section(section) + blocks.set(section.blocks, settings.indent);
  }
  if (settings.versionid) text += blocks.versionIds(document);

  const file = {
    path: settings.filename,
    contents: settings.charset.encode(text),
    mediaType: `text/plain; charset=${settings.charset.mimeName}`,
    position: positionOf('filename'),
  };
  return { files: [file] };
}

function checkCodeLine(text: string, room: number, position: Position, report: Report): void {
  const width = displayWidth(text);
  if (width <= room) return;
  report({
    severity: 'warning',
    code: 'code-line-too-wide',
    message: `this line of code is ${width} columns wide, but the text output has room for ${room}`,
    position,
    subject: text,
    help: 'shorten the line, or raise `\\cfg{text-width}`',
  });
}
