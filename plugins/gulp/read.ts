// Gets the true bytes of a Vinyl file. By default Gulp 5 decodes every file as UTF-8, which ruins other charsets and
// fonts, and both Gulp 4 and 5 drop a byte-order mark.
import fs from 'node:fs';
import path from 'node:path';
import type File from 'vinyl';
import { isAscii, isUtf8 } from '../../src/runtime/bytes.js';

export interface SourceFile {
  readonly file: File;
  readonly contents: Buffer;
  readonly wasStream: boolean;
}

export async function readSource(file: File): Promise<SourceFile> {
  if (!Array.isArray(file.history)) {
    throw new Error('halibut-js needs Gulp 3.9 or later, but this file came from an older Gulp or a plugin as old');
  }
  const wasStream: boolean = file.isStream();
  const given = Buffer.isBuffer(file.contents) ? file.contents : await collect(file.contents as NodeJS.ReadableStream);
  // A spent stream cannot be cloned.
  file.contents = given;
  return { file, contents: undoDecoding(given, file.history[0]), wasStream };
}

function collect(stream: NodeJS.ReadableStream): Promise<Buffer> {
  const chunks: Buffer[] = [];
  return new Promise((resolve, reject) => {
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('data', (chunk: Buffer | string) => chunks.push(Buffer.from(chunk))).resume();
  });
}

/** Synchronous, since files pass one at a time, and each would wait for the thread pool four times. */
export function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function undoDecoding(given: Buffer, origin: string): Buffer {
  // Decoding that loses anything leaves U+FFFD behind.
  if (isAscii(given)) return given;
  const saved = readIfPresent(origin);
  if (!saved || saved.equals(given)) return given;
  // If decoding the saved file gives exactly what arrived, no plugin has changed it since.
  if (Buffer.from(new TextDecoder().decode(saved)).equals(given)) return saved;
  if (isUtf8(saved) || !isUtf8(given) || !given.includes('\ufffd')) return given;
  throw new Error(
    `${path.relative(process.cwd(), origin)} is not UTF-8, but was decoded as UTF-8 and then changed by a plugin\n` +
      'help: read it with src(globs, { encoding: false })',
  );
}
