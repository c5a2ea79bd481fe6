import path from 'node:path';
import { Transform } from 'node:stream';
import type File from 'vinyl';
import { isIncluded } from '../shared/request.js';
import { Failures } from './failures.js';
import { checkGulpOptions, type Options } from './options.js';
import type { Run } from './run.js';

export type { Options };

const SOURCE_NAME = /\.but$/i;
const FONT_NAME = /\.(afm|pf[ab]|[ot]tf|ttc|woff2?)$/i;

/** Replaces Halibut sources in a stream of Vinyl files with what they compile to. */
export default function halibut(options: Options = {}): Transform {
  checkGulpOptions(options);
  const cwd = path.resolve(options.cwd ?? '');
  let run: Run | undefined;

  const isInput = (name: string): boolean =>
    options.include !== undefined || SOURCE_NAME.test(name) || (options.combine !== undefined && FONT_NAME.test(name));

  async function take(file: File): Promise<File[]> {
    if (file.isNull() || !isInput(file.path) || !(await isIncluded(file.path, options, cwd))) return [file];
    const { Run } = await import('./run.js');
    return (run ??= new Run({ ...options, cwd })).add(file);
  }

  const stream: Transform = new Transform({
    objectMode: true,
    transform: (file: File, _encoding, done) => void failures.settle(take(file), done),
    flush: (done) => void failures.settle(run?.finish() ?? Promise.resolve([]), done, true),
  });
  const failures = new Failures(stream);
  return stream;
}
