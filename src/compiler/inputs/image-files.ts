// Reads the files that `\image` names, and checks each as far as its headers allow.
import { LIMITS } from '../../diagnostics/limits.js';
import { IN_EXTENSION, NOWHERE, type Position, type Problem, type Report } from '../../diagnostics/problem.js';
import type { Image, ImageFile } from '../../document/model.js';
import { hashOf } from '../../runtime/hash.js';
import { DamagedImage, hasText, uprightSize } from '../../source/images/header.js';
import { IMAGE_TYPES, readHeader } from '../../source/images/types.js';
import { ProblemList } from '../reporting/problem-list.js';
import type { FileName, FileReader } from './file-reader.js';

/** Enough of an image to read it again, and to tell whether it has changed. */
export type ImageUse = readonly [source: string, position: Position, name: string];

type Fault = Pick<Problem, 'code' | 'message' | 'help'>;

const HASH_LENGTH = 16;
const WEB_ADDRESS = /^https?:\/\/[^/]/i;
/** One letter would be a drive. */
const SCHEME = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;

export class ImageFiles {
  /** Each file that has been read, by its name. */
  readonly byName = new Map<string, ImageFile>();
  private readonly byPath = new Map<string, ImageFile | Fault>();
  /** Set once the images have passed their limit, after which no more are read. */
  private overflow: Problem | undefined;

  constructor(
    private readonly reader: FileReader,
    private readonly pathOf: (name: string, position: Position) => string,
  ) {}

  /** Gives each image its `file`. */
  attach(images: readonly Image[], report: Report): ImageUse[] {
    const uses: ImageUse[] = [];
    for (const image of images) {
      const file = WEB_ADDRESS.test(image.source) ? undefined : this.read(image.source, image.position, report);
      Object.assign(image, { file });
      if (file) uses.push([image.source, image.position, file.name]);
    }
    if (this.overflow) report(this.overflow);
    return uses;
  }

  areUnchanged(uses: readonly ImageUse[]): boolean {
    return uses.every(([source, position, name]) => this.read(source, position, () => undefined)?.name === name);
  }

  private read(source: string, position: Position, report: Report): ImageFile | undefined {
    const file = { name: source, path: this.pathOf(source, position) };
    // What a transform adds must stay within the root too.
    const place = position === NOWHERE ? IN_EXTENSION : position;
    const reportHere: Report = (problem) => report({ ...problem, subject: source });
    const found = this.byPath.get(file.path) ?? this.refuse(file) ?? this.load(file, place, reportHere);
    if (found === undefined || 'contents' in found) return found;
    reportHere({ ...found, severity: 'error', position });
    return undefined;
  }

  private refuse({ name, path }: FileName): Fault | undefined {
    const help = 'give the path of a file, or an address that starts with `https://`';
    if (name === '') return { code: 'bad-image-address', message: 'this image has no path', help };
    const scheme = SCHEME.exec(name)?.[0];
    if (scheme === undefined || this.reader.exists(path)) return undefined;
    return { code: 'bad-image-address', message: `an image cannot come from this \`${scheme}\` address`, help };
  }

  private load(file: FileName, position: Position, report: Report): ImageFile | Fault | undefined {
    if (this.overflow) return undefined;
    const list = new ProblemList();
    try {
      const read = this.reader.read(file, position, report, 'images');
      if (read === undefined) return undefined;
      let found = inspect(file.name, typeof read === 'string' ? Buffer.from(read) : read);
      if ('contents' in found) this.byName.set(found.name, (found = this.byName.get(found.name) ?? found));
      this.byPath.set(file.path, found);
      return found;
    } catch (error) {
      list.absorb(error);
      [this.overflow] = list.problems;
      return undefined;
    }
  }
}

function inspect(name: string, contents: Buffer): ImageFile | Fault {
  const type = IMAGE_TYPES.find(({ matches }) => matches(contents));
  if (!type) return notAnImage(name, contents);
  try {
    const { width, height } = uprightSize(readHeader(type, contents));
    if (type.name !== 'SVG' && width * height > LIMITS.imagePixels) {
      const message = `\`${name}\` is ${width} by ${height} pixels, more than ${LIMITS.imagePixels / 1e6} million in all`;
      return { code: 'image-too-large', message, help: 'scale it down' };
    }
    const hash = hashOf(contents).slice(0, HASH_LENGTH);
    return { name: `${hash}.${type.extension}`, mediaType: type.mediaType, width, height, contents };
  } catch (error) {
    if (!(error instanceof DamagedImage)) throw error;
    const message = `\`${name}\` is a damaged ${type.name} image: ${error.message}`;
    return { code: 'bad-image', message, help: 'save it again, or restore it from a good copy' };
  }
}

function notAnImage(name: string, contents: Buffer): Fault {
  if (hasText(contents, 0, 'version https://git-lfs.')) {
    return {
      code: 'bad-image',
      message: `\`${name}\` is a Git LFS pointer, not the image itself`,
      help: 'fetch the image with `git lfs pull`',
    };
  }
  return {
    code: 'bad-image',
    message: `\`${name}\` is ${contents.length === 0 ? 'empty' : 'not an image of a known type'}`,
    help: `save it as one of ${IMAGE_TYPES.map((type) => type.name).join(', ')}`,
  };
}
