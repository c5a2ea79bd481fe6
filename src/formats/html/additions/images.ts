import type { Image, ImageFile } from '../../../document/model.js';
import type { RenderedFile } from '../../format.js';
import type { Dialect } from '../markup/dialect.js';
import { Detail, type InlineWriter } from '../markup/inlines.js';
import type { Styling } from './styling.js';

/** What a percentage is taken of where there is no CSS. */
const USUAL_TEXT_WIDTH = 720;

/** A name is a hash of the contents, so documents can share the folder. */
const pathOf = ({ name }: ImageFile): string => `images/${name}`;

export function imageFiles(images: readonly Image[]): RenderedFile[] {
  const files = new Map<string, RenderedFile>();
  for (const { file, position } of images) {
    if (file && !files.has(file.name))
      files.set(file.name, { path: pathOf(file), contents: file.contents, mediaType: file.mediaType, position });
  }
  return [...files.values()];
}

/** The class and the rule for a width that attributes cannot give. */
export function widthStyleOf({ width }: Image, dialect: Dialect): { name: string; css: string } | undefined {
  if (width === undefined || !dialect.hasClasses) return undefined;
  const isShare = width.endsWith('%');
  if (!isShare && dialect.hasImageSizes) return undefined;
  const length = isShare ? width : `${width}px`;
  return { name: `width-${length.replace('%', '').replace('.', '_')}`, css: `width:${length};height:auto` };
}

export function writeImage(writer: InlineWriter, styling: Styling, image: Image): string {
  const { dialect, encoding } = writer.site;
  const { file, source, children } = image;
  const url = file ? pathOf(file) : encoding.attribute(source.replace(/[^!#-~\p{Cs}]+/gu, encodeURI));
  // HTML 3.2 has no `&quot;`.
  const alt = writer.write(children, Detail.text).replaceAll('"', '&#34;');
  const style = widthStyleOf(image, dialect);
  let html = `<img src="${url}" alt="${alt}"${styling.classes('picture', style?.name)}`;
  if (dialect.hasImageSizes) html += sizeOf(style ? { file } : image);
  if (style) html += styling.inFragment(style.css);
  return html + (dialect.isHtml5 ? ' loading="lazy"' : '') + dialect.voidEnd;
}

function sizeOf({ file, width: given }: Pick<Image, 'file' | 'width'>): string {
  const scale = given?.endsWith('%') ? USUAL_TEXT_WIDTH / 100 : 1;
  const width = given === undefined ? file?.width : Number.parseFloat(given) * scale;
  if (width === undefined) return '';
  const pixels = (length: number): number => Math.max(Math.round(length), 1);
  return ` width="${pixels(width)}"${file ? ` height="${pixels((width * file.height) / file.width)}"` : ''}`;
}
