// Decides where each output really goes, and refuses the unsafe ones before anything is written.
import fs from 'node:fs';
import path from 'node:path';
import { realPath, routeTo } from '../disk/links.js';
import { isWithin, pathKey } from '../disk/paths.js';
import type { OutputFile } from '../index.js';
import { CommandError, STANDARD_STREAM, type Invocation } from './invocation.js';
import { fileError } from './terminal.js';

export interface Destination {
  /** A `file` is replaced whole. A `device`, or a pipe, can only be written to. */
  readonly kind: 'file' | 'device' | 'stdout';
  /** For messages. */
  readonly name: string;
  /** For a file, absolute and free of symbolic links. */
  readonly path: string;
  readonly contents: Uint8Array;
  /** The permissions of the file that it replaces. A new file has none. */
  readonly mode?: number;
}

/** In these formats Halibut takes `-` for an ordinary name. */
const NEVER_STREAMED = ['info', 'chm'];
/** These may lead to ordinary files, but ones that another program holds open. */
const DESCRIPTOR = /^\/(dev\/std(out|err)|(dev|proc\/\w+)\/fd\/\d+)$/;

export function planDestinations(
  files: readonly OutputFile[],
  inputs: readonly string[],
  invocation: Invocation,
): Destination[] {
  const outDir = invocation.outDir ?? '.';
  const isTyped = typedNameTest(invocation.config);
  const isInput = sameFileTest(inputs);
  const taken = new Map<string, string>();
  const realFolders = new Map<string, string>();
  const realFolder = (folder: string): string => {
    const real = realFolders.get(folder) ?? endOf(folder);
    realFolders.set(folder, real);
    return real;
  };

  function plan(file: OutputFile, name: string): Destination {
    const { contents } = file;
    const isStdout = name === '/dev/stdout' || (file.path === STANDARD_STREAM && !NEVER_STREAMED.includes(file.format));
    if (isStdout) return { kind: 'stdout', name, path: name, contents };

    const entry = fs.lstatSync(name, { throwIfNoEntry: false });
    const isLink = entry?.isSymbolicLink();
    const existing = isLink ? fs.statSync(name, { throwIfNoEntry: false }) : entry;
    if (existing?.isDirectory()) throw new Error('it is a folder');
    if (existing?.isFile() && isInput(name)) throw new Error('it is one of the inputs');
    if (DESCRIPTOR.test(name)) return { kind: 'device', name, path: name, contents };

    const target = isLink ? endOf(name) : path.join(realFolder(path.dirname(name)), path.basename(name));
    if (!isTyped(file.path)) {
      if (!invocation.allowOutside && !isWithin(realFolder(outDir), target)) throw escapeError(name, target);
    } else if (invocation.outDir === undefined) {
      // As in Halibut, a mistyped folder is an error and not a new folder.
      fs.accessSync(path.dirname(target));
    }
    if (existing && !existing.isFile()) return { kind: 'device', name, path: name, contents };

    if (existing) fs.accessSync(target, fs.constants.W_OK);
    const rival = taken.get(pathKey(target));
    if (rival !== undefined) throw new Error(`it is the same file as \`${rival}\``);
    taken.set(pathKey(target), name);
    return { kind: 'file', name, path: target, contents, mode: existing?.mode };
  }

  return files.map((file) => {
    const isAsGiven = invocation.outDir === undefined || path.isAbsolute(file.path);
    const name = isAsGiven ? file.path : path.join(outDir, file.path);
    try {
      return plan(file, name);
    } catch (error) {
      throw error instanceof CommandError ? error : fileError(`write \`${name}\``, error);
    }
  });
}

/** Where a write would land, even through a link to what is not there yet. */
const endOf = (file: string): string => realPath(routeTo(file).target);

function escapeError(name: string, target: string): CommandError {
  return new CommandError(
    `cannot write \`${name}\`: a symbolic link leads outside the output folder, to \`${target}\``,
    'pass `--allow-outside` if that is intended',
  );
}

/** Recognises the names given on the command line, and those that Info and WinHelp make from them. */
function typedNameTest(config: Invocation['config']): (name: string) => boolean {
  const stem = (name: string): string => path.normalize(name).replace(/\.(hlp|cnt)$/i, '');
  const stems = new Set(config.filter(([name]) => /-filename$/i.test(name)).map(([, file = '']) => stem(file)));
  return (name) => stems.size > 0 && (stems.has(stem(name)) || stems.has(stem(name.replace(/-\d+$/, ''))));
}

/** Recognises files by identity, which sees through links and through a file system that ignores case. */
export function sameFileTest(files: readonly string[]): (file: string) => boolean {
  const identity = (file: string): string | undefined => {
    try {
      const { dev, ino } = fs.statSync(file, { bigint: true });
      return `${dev}:${ino}`;
    } catch {
      return undefined;
    }
  };
  const identities = new Set(files.map(identity));
  return (file) => identities.has(identity(file) ?? '');
}
