// The pdfmarks from which a converter makes the same links, outline and destinations as our own PDF has.
import { utf8Bytes } from '../../byte-text.js';
import type { Place } from '../layout/frame.js';
import type { OutlineItem } from '../layout/model.js';
import type { PageLink } from '../pen.js';
import { addressString, byteString, points, textString } from '../syntax.js';

/** The least that an interpreter must allow. */
const LONGEST_NAME = 127;
const LONGEST_STRING = 65_535;

/** In UTF-16, and after a byte-order mark. */
const title = (text: string): string => `/Title ${textString(text.slice(0, Math.floor(LONGEST_STRING / 2) - 1))}`;

const goTo = ({ page, top }: Place): string => `/Page ${page} ${points(top)} At`;

export function linkMarks(links: readonly PageLink[]): string {
  let marks = '';
  for (const { target, rectangle } of links) {
    const address = typeof target === 'string' ? addressString(target) : '';
    if (address.length > LONGEST_STRING) continue;
    const action = typeof target === 'string' ? `/Action <</Subtype /URI /URI\n${address}>>` : goTo(target);
    marks += `[/Rect [${rectangle}] ${action} Link\n`;
  }
  return marks;
}

export function documentMarks(documentTitle: string, outline: readonly OutlineItem[]): string {
  return (
    (documentTitle && `[${title(documentTitle)} /DOCINFO pdfmark\n`) +
    (outline.length > 0 ? '[/PageMode /UseOutlines /DOCVIEW pdfmark\n' : '') +
    outline.map(outlineMarks).join('')
  );
}

function outlineMarks({ title: text, place, isOpen, children }: OutlineItem): string {
  const count = children.length > 0 ? ` /Count ${isOpen ? children.length : -children.length}` : '';
  return `[${title(text)}\n${goTo(place)}${count} /OUT pdfmark\n${children.map(outlineMarks).join('')}`;
}

export function destinationMarks(places: ReadonlyMap<string, Place>): string {
  let marks = '';
  for (const [keyword, place] of places) {
    const name = utf8Bytes(keyword);
    // Ghostscript copies the name into a string without escaping it, which would corrupt its PDF.
    if (name === '' || name.length > LONGEST_NAME || /[()\\]/.test(name)) continue;
    marks += `[/Dest ${byteString(name)} cvn\n${goTo(place)} /DEST pdfmark\n`;
  }
  return marks;
}
