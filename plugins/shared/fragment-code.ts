// The JavaScript that stands for a `?fragment` import: its HTML, with the public address of each image.
import { encodePath, pathOf, type Locate } from './addresses.js';
import type { BuiltDocument } from './build.js';
import { literal, pure } from './module-code.js';

/** Users' text cannot match, since its `<` and, within an attribute, its `"` are escaped. */
const IMAGE_SOURCE = /(<img(?:\s+[\w-]+="[^"]*")*?\s+src=")([^"]*)/g;

/** `root` is an expression for the address of the output folder, ending in `/`, or gives one for each file. */
export function fragmentCode({ files: [page, ...images], folderOf }: BuiltDocument, root: string | Locate): string {
  const html = page.contents.toString();
  if (images.length === 0) return `export default ${literal(html)};\n`;
  const folder = folderOf(page.format);
  const locate: Locate = typeof root === 'string' ? (target) => `root + ${literal(encodePath(pathOf(target)))}` : root;
  const targets = images.map(({ path }) => ({ folder, entry: path.slice(folder.length), isSingleFile: true }));
  const numbers = new Map(targets.map(({ entry }, number) => [encodePath(entry), number]));

  const parts: string[] = [];
  let done = 0;
  for (const { 1: before, 2: source, index } of html.matchAll(IMAGE_SOURCE)) {
    if (!numbers.has(source)) continue;
    parts.push(literal(html.slice(done, index + before.length)), `images[${numbers.get(source)}]`);
    done = index + before.length + source.length;
  }
  parts.push(literal(html.slice(done)));
  const escaped = `(url) => url.replace(/&/g, '&amp;').replace(/"/g, '&quot;')`;
  return `${typeof root === 'string' ? `const root = ${pure(root)};\n` : ''}const images = ${pure(`[${targets.map(locate).join(',\n')}].map(${escaped})`)};
export default ${pure(`[${parts.join(',\n')}].join('')`)};
`;
}
