// Every file that a compilation reads comes through here, so that it is tracked, bounded and kept within the root.
import fs from 'node:fs';
import path from 'node:path';
import { limitExceeded, LIMITS } from '../../diagnostics/limits.js';
import { NOWHERE, type Position, type Report } from '../../diagnostics/problem.js';
import { realPath } from '../../disk/links.js';
import { isWithin } from '../../disk/paths.js';

/** No system takes a longer path. */
export const LONGEST_PATH = 4096;
const CHUNK_BYTES = 0x10000;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'that is not a valid name',
};

const BUDGETS = {
  files: { bytes: LIMITS.inputBytes, help: 'split the document' },
  images: { bytes: LIMITS.imageBytes, help: 'scale the images down, or split the document' },
};

type Budget = keyof typeof BUDGETS;
type Sized = { readonly length: number };

export interface FileName {
  /** For messages. */
  readonly name: string;
  /** Absolute. */
  readonly path: string;
}

export class FileReader {
  readonly dependencies = new Set<string>();
  readonly directories = new Set<string>();
  private readonly allowed: Set<string>;
  private readonly realPaths = new Map<string, string>();
  private readonly bytesRead = { files: 0, images: 0 };
  /** By real path. */
  private readonly overlay = new Map<string, string | Buffer>();

  constructor(root: string, overlay: ReadonlyMap<string, string | Uint8Array>) {
    this.allowed = new Set([root]);
    for (const [file, contents] of overlay) this.overlay.set(this.realPath(file), asContents(contents));
  }

  exists(file: string): boolean {
    return this.overlaid(file) !== undefined || fs.existsSync(file);
  }

  /** The files of the overlay that lie under a folder, relative to it and with `/` between their parts. */
  overlaidUnder(folder: string): string[] {
    const files = [...this.overlay.keys()].filter((file) => isWithin(this.realPath(folder), file));
    return files.map((file) => path.relative(this.realPath(folder), file).replaceAll(path.sep, '/'));
  }

  /** Lets documents name files under the folder of an input that the caller named. */
  allowBeside(file: string): void {
    this.allowed.add(path.dirname(file));
  }

  realPath(file: string): string {
    let real = this.realPaths.get(file);
    if (real === undefined) this.realPaths.set(file, (real = realPath(file)));
    return real;
  }

  /** Whether a document may name `file`, once symbolic links are followed. Reports an error if not. */
  checkAllowed(file: FileName, position: Position, report: Report): boolean {
    if (position === NOWHERE) return true;
    const real = file.path.length > LONGEST_PATH ? file.path : this.realPath(file.path);
    for (const folder of this.allowed) if (isWithin(this.realPath(folder), real)) return true;
    report({
      severity: 'error',
      code: 'outside-root',
      message: `\`${file.name}\` is outside the folders that a document may read`,
      position,
      help: 'move it into the project, or set the `root` option (`--root`) to a folder that holds it',
    });
    return false;
  }

  /** Reads a file that the document names at `position`, or that the caller names if that is `NOWHERE`. A string is decoded. */
  read(file: FileName, position: Position, report: Report, budget: Budget = 'files'): string | Buffer | undefined {
    if (!this.checkAllowed(file, position, report)) return undefined;
    this.dependencies.add(file.path);
    const overlaid = this.overlaid(file.path);
    if (overlaid !== undefined) return this.count(file.name, overlaid, position, budget);
    let contents: Sized | string;
    try {
      contents = readBounded(file.path, BUDGETS[budget].bytes - this.bytesRead[budget], position === NOWHERE);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      contents = REASONS[code] ?? message;
    }
    if (typeof contents !== 'string') return this.count(file.name, contents, position, budget) as Buffer;
    const isMissing = contents === REASONS.ENOENT;
    report({
      severity: 'error',
      code: isMissing ? 'missing-file' : 'unreadable-file',
      message: `cannot read \`${file.name}\`: ${contents}`,
      position,
      help:
        isMissing && position !== NOWHERE
          ? 'a path in a document is relative to the file that it stands in'
          : undefined,
    });
    return undefined;
  }

  /** Counts contents towards the limit on a document's size. */
  count<Contents extends Sized>(
    name: string,
    contents: Contents,
    position: Position,
    budget: Budget = 'files',
  ): Contents {
    const { bytes, help } = BUDGETS[budget];
    this.bytesRead[budget] += contents.length;
    if (this.bytesRead[budget] <= bytes) return contents;
    throw limitExceeded(`\`${name}\` takes the document's ${budget} past ${bytes >> 20} MiB`, position, help);
  }

  private overlaid(file: string): string | Buffer | undefined {
    return this.overlay.size === 0 || file.length > LONGEST_PATH ? undefined : this.overlay.get(this.realPath(file));
  }
}

export function asContents(given: string | Uint8Array): string | Buffer {
  return typeof given === 'string' ? given : Buffer.from(given.buffer, given.byteOffset, given.length);
}

/** Past `limit` bytes, gives only a length. Gives the reason if the file is not of a kind that can be read. */
function readBounded(file: string, limit: number, allowsPipe: boolean): Sized | string {
  const stats = fs.statSync(file);
  if (stats.isFile()) return stats.size <= limit ? fs.readFileSync(file) : { length: stats.size };
  if (stats.isDirectory()) return REASONS.EISDIR;
  if (!allowsPipe) return 'it is not an ordinary file';
  const descriptor = fs.openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0, length = 1; length > 0 && total <= limit; total += length) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      length = fs.readSync(descriptor, chunk);
      chunks.push(chunk.subarray(0, length));
    }
    return Buffer.concat(chunks);
  } finally {
    fs.closeSync(descriptor);
  }
}
