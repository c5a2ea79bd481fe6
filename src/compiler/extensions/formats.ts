// Presents an extension's format as a built-in one, so that the pipeline and the cache treat them alike.
import { IN_EXTENSION, NOWHERE, type Position } from '../../diagnostics/problem.js';
import type { Document, ImageFile, ReferenceTarget } from '../../document/model.js';
import type { Format, RenderContext, Rendered } from '../../formats/format.js';
import { isRecord, isString } from '../../options/check.js';
import { encodePath } from '../../formats/url.js';
import { findLast } from '../../runtime/arrays.js';
import { asText, reportFailure, reportingContext } from './context.js';
import type { Extension, ExtensionFormat, FormatFile } from './extension.js';
import { asDeclared, groupOf } from './settings.js';

export function addedFormats(extensions: readonly Extension[]): [string, Format][] {
  return extensions.flatMap((extension) =>
    Object.entries(extension.formats ?? {}).map(([name, format]): [string, Format] => [
      name,
      adapt(extension, name, format),
    ]),
  );
}

function adapt(extension: Extension, name: string, format: ExtensionFormat): Format {
  const prefix = `${name.toLowerCase()}-`;

  async function render(
    document: Document,
    values: Record<string, unknown>,
    context: RenderContext,
  ): Promise<Rendered> {
    try {
      const files = await format.render(deeplyFrozen(document), {
        ...reportingContext(extension, NOWHERE, context.report),
        settings: asDeclared(format, values),
        names: { contents: context.general.contents, index: context.general.index },
        language: context.general.language || undefined,
        quotes: context.general.quotes[0] ?? ['\u2018', '\u2019'],
        readFile: (path, position) => asText(context.readFile(path, placeOfName(path, document, position))),
      });
      if (!Array.isArray(files) || !files.every(isFile))
        throw new TypeError('`render` must return a list of `{ path, contents }`');
      return toRendered(files, prefix, document, context);
    } catch (error) {
      reportFailure(extension, `the format \`${name}\``, error, NOWHERE, context.report);
      return { files: [] };
    }
  }

  return {
    settings: groupOf(format, prefix),
    draws: format.draws ?? [],
    load: async () => ({ render }),
  };
}

/** A file that a setting names is looked for beside that setting. Never `NOWHERE`, which would lift the root's limit. */
function placeOfName(name: string, { directives }: Document, given: Position | undefined): Position {
  const position = given ?? findLast(directives, ({ args }) => args.includes(name))?.position ?? NOWHERE;
  return position === NOWHERE ? IN_EXTENSION : position;
}

function isFile(file: unknown): file is FormatFile {
  return isRecord(file) && isString(file.path) && (isString(file.contents) || file.contents instanceof Uint8Array);
}

function toRendered(
  given: readonly FormatFile[],
  prefix: string,
  document: Document,
  context: RenderContext,
): Rendered {
  const isSet = (path: string): boolean =>
    document.directives.some(({ name, args }) => name.startsWith(prefix) && args.includes(path));
  const urls = new Map<ReferenceTarget, string>();
  const images = new Map<unknown, ImageFile>(context.images.map((image) => [image.contents, image]));
  const files = given.map((file) => {
    const path = isSet(file.path) ? file.path : context.defaultName(file.path);
    for (const [target, anchor] of file.anchors ?? []) urls.set(target, `${encodePath(path)}#${encodePath(anchor)}`);
    const image = images.get(file.contents);
    const mediaType =
      file.mediaType ?? image?.mediaType ?? (isString(file.contents) ? 'text/plain' : 'application/octet-stream');
    return { path, contents: image?.contents ?? Buffer.from(file.contents), mediaType };
  });
  if (urls.size === 0) return { files };
  const urlOf = (target: ReferenceTarget): string => urls.get(target) ?? encodePath(files[0].path);
  const anchors = new Map([...document.targets].map(([keyword, target]) => [keyword, urlOf(target)]));
  return { files, anchors, sectionUrls: document.sections.map(urlOf) };
}

/** Other formats and the cache share the document's nodes, so an extension must not be able to change them. */
function deeplyFrozen(document: Document): Document {
  const seen = new Set<object>([document]);
  for (const value of seen) {
    for (const field of Object.values(Object.freeze(value)))
      if (typeof field === 'object' && field !== null && !ArrayBuffer.isView(field)) seen.add(field);
  }
  return { ...document, targets: new Map(document.targets) };
}
