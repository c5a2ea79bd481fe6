// The JavaScript that stands for an imported document, and its declaration.
import type { TocEntry } from '../../src/index.js';
import { encodePath, type Locate } from './addresses.js';
import type { BuiltDocument } from './build.js';

/** A value as JavaScript that is also safe inside a `<script>` element. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /<(?=\/?script|!--)|[\u2028\u2029]/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The expression for a fixed address of the output folder. */
export function fixedRoot(address: string): string {
  return literal(address === '' || address.endsWith('/') ? address : `${address}/`);
}

function tocCode(entries: readonly TocEntry[], fromPages: (url: string) => string): string {
  const items = entries.map(
    ({ keyword, number, title, url, children }) =>
      `{ keyword: ${literal(keyword)}, number: ${literal(number)}, title: ${literal(title)}, ` +
      `url: pages + ${literal(fromPages(url))}, children: ${tocCode(children, fromPages)} }`,
  );
  return `[${items.join(',\n')}]`;
}

/** Lets a bundler drop an expression whose value is not used. */
export const pure = (expression: string): string => `/*#__PURE__*/ (() => (${expression}))()`;

/** `root` is an expression for the address of the output folder, ending in `/`, or gives one for each format. */
export function documentCode({ manifest, folderOf, isSingleFile }: BuiltDocument, root: string | Locate): string {
  const hasRoot = typeof root === 'string';
  const locate: Locate = hasRoot ? ({ folder }) => `root + ${literal(encodePath(folder))}` : root;
  const places = [...new Set([...Object.keys(manifest.entries), manifest.anchorFormat])].map((format, index) => {
    const entry = Object.hasOwn(manifest.entries, format) ? manifest.entries[format] : undefined;
    const isFile = !hasRoot && entry !== undefined && isSingleFile(format);
    const name = format === manifest.anchorFormat ? 'pages' : `place${index}`;
    const address = locate({ folder: folderOf(format), entry: entry ?? '', isSingleFile: isFile });
    const url = isFile ? name : `${name} + ${literal(encodePath(entry ?? ''))}`;
    return {
      format,
      name,
      isFile,
      url,
      hasEntry: entry !== undefined,
      declaration: `const ${name} = ${pure(address)};`,
    };
  });
  const entries = places.filter(({ hasEntry }) => hasEntry);
  // A single file may be renamed, so `pages` is then the file itself.
  const isOnePage = places.some(({ name, isFile }) => name === 'pages' && isFile);
  const fromPages = (url: string): string => (isOnePage ? url.replace(/^[^#]*/, '') : url);
  const anchors = Object.entries(manifest.anchors).map(([keyword, url]) => [keyword, fromPages(url)]);
  // Computed keys and a Map keep `__proto__` and `constructor` ordinary names.
  return `${hasRoot ? `const root = ${pure(root)};\n` : ''}${places.map(({ declaration }) => declaration).join('\n')}
const anchors = /*#__PURE__*/ new Map(${literal(anchors)});
export const title = ${literal(manifest.title)};
export const url = ${pure(entries[0]?.url ?? 'pages')};
export const urls = ${pure(`{ ${entries.map(({ format, url }) => `[${literal(format)}]: ${url}`).join(', ')} }`)};
export const toc = ${pure(tocCode(manifest.toc, fromPages))};
export function href(keyword) {
  if (!anchors.has(keyword)) throw new Error('Unknown keyword "' + keyword + '" in the document at ' + url);
  return pages + anchors.get(keyword);
}
export default { title, url, urls, toc, href };
`;
}

export function declarationCode({ manifest }: BuiltDocument): string {
  const union = (names: string[]): string => names.map((name) => `\n  | ${literal(name)}`).join('') || ' never';
  return `// Written by halibut-js from the document beside it. Edits will be lost.
export type Keyword =${union(Object.keys(manifest.anchors))};
export type Format =${union(Object.keys(manifest.entries))};
export interface TocEntry {
  readonly keyword: Keyword | null;
  readonly number: string | null;
  readonly title: string;
  readonly url: string;
  readonly children: readonly TocEntry[];
}
export declare const title: string;
export declare const url: string;
export declare const urls: Readonly<Record<Format, string>>;
export declare const toc: readonly TocEntry[];
export declare function href(keyword: Keyword): string;
declare const manual: { title: string; url: string; urls: typeof urls; toc: typeof toc; href: typeof href };
export default manual;
`;
}
