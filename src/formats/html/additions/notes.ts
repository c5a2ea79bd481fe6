import type { Note } from '../../../document/model.js';
import { writeBlocks } from '../markup/blocks.js';
import { Detail, type InlineWriter } from '../markup/inlines.js';
import type { Styling } from './styling.js';

export function writeNote(writer: InlineWriter, styling: Styling, note: Note): string {
  const { dialect, encoding, settings } = writer.site;
  const { type, label, title, children, blocks = [] } = note;
  const name = writer.write(label, Detail.text);
  const suffix = name !== '' && title ? encoding.text(settings['label-suffix']) : '';
  const heading = name + suffix + writer.write(title ?? []);
  const text = writer.write(children);
  const content =
    (heading && `<p${styling.classes('label')}><strong>${heading}</strong></p>\n`) +
    (text && `<p>\n${text}\n</p>\n`) +
    writeBlocks(writer, blocks);

  const tag = dialect.isHtml5 ? 'aside' : dialect.hasClasses ? 'div' : 'blockquote';
  // Without its role, each would be listed among the landmarks of the page.
  const role = dialect.isHtml5 ? ` role="note" aria-label="${name.replaceAll('"', '&quot;')}"` : '';
  return `<${tag}${styling.classes('aside', type)}${role}>\n${content}</${tag}>\n`;
}
