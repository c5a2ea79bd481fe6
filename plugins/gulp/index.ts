import path from 'node:path';
import { Transform } from 'node:stream';
import type File from 'vinyl';
import { isIncluded } from '../shared/request.js';
import { PLUGIN_NAME } from '../shared/schema.js';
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
    transform: (file: File, _encoding, done) => void passOn(stream, take(file), done),
    flush: (done) => void passOn(stream, run?.finish() ?? Promise.resolve([]), done),
  });
  // Gulp 5's `src` has just added a listener that swallows any error after its last file, so the task would not fail.
  stream.on('pipe', (source) => {
    const listener = stream.listeners('error').at(-1);
    if ('_duplexState' in source && listener) stream.off('error', listener as () => void);
  });
  return stream;
}

async function passOn(stream: Transform, files: Promise<File[]>, done: () => void): Promise<void> {
  try {
    for (const file of await files) stream.push(file);
    process.nextTick(done);
  } catch (error) {
    const { default: PluginError } = await import('plugin-error');
    // Outside the promise, an error with no listener is an exception that Gulp catches, not an unhandled rejection.
    process.nextTick(() => {
      // `done(error)` would destroy the stream, which gulp-plumber needs to go on.
      stream.emit('error', new PluginError(PLUGIN_NAME, error as Error, { showProperties: false }));
      done();
    });
  }
}
