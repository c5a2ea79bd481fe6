// Microsoft's viewer of CHM files is Internet Explorer 7 in effect, and knows only the oldest types of image.
import type { Report } from '../../../diagnostics/problem.js';
import type { Image } from '../../../document/model.js';

const SHOWN = ['image/png', 'image/jpeg', 'image/gif'];

export const isShownInHelp = ({ file }: Image): boolean => !file || SHOWN.includes(file.mediaType);

/** Warns once of each file. */
export function reportNotShownInHelp(images: readonly Image[], report: Report): void {
  const reported = new Set<string | undefined>();
  for (const image of images) {
    const { file, source, position } = image;
    if (isShownInHelp(image) || reported.has(file?.name)) continue;
    reported.add(file?.name);
    report({
      severity: 'warning',
      code: 'chm-image-type',
      message: `\`${source}\` is only its alt text in the CHM file: Microsoft's viewer cannot show an image of its type`,
      position,
      subject: source,
      help: 'save it as PNG, JPEG or GIF',
    });
  }
}
