import type { FormatFile, Image, ImageFile } from '../../../src/index.js';
import { escapeAttribute, escapeUrl, escapeWords } from './escape.js';

/** A name is a hash of the contents, so documents can share the folder. */
const pathOf = ({ name }: ImageFile): string => `images/${name}`;

/** Writes images, and keeps their files. */
export class Images {
  private readonly used = new Map<string, ImageFile>();

  /** Markdown cannot give a width, so that takes HTML. */
  write({ file, source, width }: Image, alt: string): string {
    if (file) this.used.set(file.name, file);
    const url = file ? pathOf(file) : source.replaceAll('|', '%7C');
    if (width === undefined) return `![${escapeWords(alt)}](${escapeUrl(url)})`;
    return `<img src="${escapeAttribute(url)}" alt="${escapeAttribute(alt)}" width="${width}">`;
  }

  filesBeside(page: string): FormatFile[] {
    const folder = page.slice(0, page.lastIndexOf('/') + 1);
    return [...this.used.values()].map((file) => ({ path: folder + pathOf(file), contents: file.contents }));
  }
}
