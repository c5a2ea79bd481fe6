// Makes the leaf for an image, at the size that it asks for or the most that a page holds.
import type { Report } from '../../../diagnostics/problem.js';
import type { Image } from '../../../document/model.js';
import type { RenderContext } from '../../format.js';
import { POINT, type Picture } from '../layout/frame.js';
import type { Geometry } from '../layout/geometry.js';
import type { PictureSource, Refusal } from './model.js';
import { sourceOf } from './sources.js';

/** Gives nothing, and a warning, for an image that cannot be drawn. */
type PictureSizer = (image: Image, geometry: Geometry) => Picture | undefined;

const CSS_PIXEL = 0.75 * POINT;
/** The rest is for a caption or a heading. */
const SHARE_OF_PAGE = 0.85;
const REMOTE: Refusal = {
  reason: 'a web address is never fetched',
  help: 'save it beside the document, and give its path',
};

export async function pictureSizer({ images, fonts }: RenderContext, report: Report): Promise<PictureSizer> {
  const sources = new Map<string | undefined, PictureSource | Refusal>();
  for (const file of images) sources.set(file.name, await sourceOf(file, fonts));
  const refused = new Set<string>();

  return (image, geometry) => {
    const { file, position } = image;
    const source = sources.get(file?.name) ?? REMOTE;
    if (file && 'read' in source) {
      const asked = image.width ?? String(file.width);
      const wanted = parseFloat(asked) * (asked.endsWith('%') ? geometry.width / 100 : CSS_PIXEL);
      const tallest = (geometry.top - geometry.bottom) * SHARE_OF_PAGE;
      const scale = Math.min(Math.min(wanted, geometry.width) / file.width, tallest / file.height);
      const [width, height] = [file.width, file.height].map((side) => Math.max(1, Math.round(side * scale)));
      return { kind: 'picture', x: 0, y: 0, width, height, image, source };
    }
    if ('reason' in source && !refused.has(file?.name ?? image.source)) {
      refused.add(file?.name ?? image.source);
      const message = `\`${image.source}\` is printed as its alt text: ${source.reason}`;
      report({
        severity: 'warning',
        code: 'unprintable-image',
        message,
        position,
        subject: image.source,
        help: source.help,
      });
    }
    return undefined;
  };
}
