// The foot of a page: the `<address>` and the version IDs.
import { Detail, type InlineWriter } from './inlines.js';

/** What goes in the `<address>`. */
export function writeAddressContent(writer: InlineWriter): string {
  const { settings, encoding, dialect, document } = writer.site;
  const lines = settings['address-start'] ? [`${encoding.verbatim(settings['address-start'])}\n`] : [];
  const [before, after] = [encoding.text(settings['pre-versionid']), encoding.text(settings['post-versionid'])];
  for (const id of settings.versionid ? document.versionIds : []) {
    lines.push(`\n${before}${writer.write(id, Detail.text)}${after}`);
  }
  if (settings['address-end']) lines.push(encoding.verbatim(settings['address-end']));
  return lines.join(`<br${dialect.voidEnd}`);
}

/** The version IDs as a comment, if the address does not show them. */
export function writeHiddenVersionIds(writer: InlineWriter): string {
  const { settings, document } = writer.site;
  if (document.versionIds.length === 0 || (settings.versionid && !settings['suppress-address'])) return '';
  return `<!-- version IDs:\n${document.versionIds.map((id) => `${writer.write(id, Detail.text)}\n`).join('')}-->\n`;
}
