// Keeps outputs in the output folder, and apart from each other.
import path from 'node:path';
import { LIMITS } from '../diagnostics/limits.js';
import { NOWHERE, type Position, type Problem } from '../diagnostics/problem.js';
import { isWindows, pathKey } from '../disk/paths.js';
import type { CompileRequest } from './request.js';

export interface NamedOutput {
  readonly format: string;
  readonly path: string;
  readonly position: Position;
  /** The name of the image that it is. */
  readonly image?: string;
}

/** Not all of these fail to be written: `a:b` becomes a hidden stream of the file `a`. */
const UNFIT_FOR_WINDOWS =
  /[<>:"|?*\x01-\x1f]|(?:[^./]\.+| )(?:\/|$)|(?:^|\/)(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:[./]|$)/i;

export function tidyPath(name: string): string {
  return /[/\\]/.test(name) ? path.normalize(name).replaceAll(path.sep, '/') : name;
}

/** Puts the caller's `baseName` into a default name. */
export function withBaseName(name: string, { baseName }: CompileRequest): string {
  return name.replace(/^(?:output(?=\.\w+$)|Manual(?=\.html$))/, (usual) => baseName ?? usual);
}

function placeIn({ formatFolders }: CompileRequest, { format, path: name }: NamedOutput): string {
  return pathKey(`${formatFolders.get(format) ?? ''}/${name}`);
}

/** Formats that share a folder share their images. */
export function withoutRepeatedImages<Output extends NamedOutput>(
  outputs: readonly Output[],
  request: CompileRequest,
): Output[] {
  const seen = new Set<string>();
  return outputs.filter((output) => {
    if (output.image === undefined) return true;
    const key = `${output.image} ${placeIn(request, output)}`;
    return !seen.has(key) && seen.add(key);
  });
}

export function checkOutputPaths(outputs: readonly NamedOutput[], request: CompileRequest): Problem[] {
  const problems: Problem[] = [];
  const claims = new Map<string, NamedOutput>();
  const placeOf = (output: NamedOutput): string => placeIn(request, output);
  const reportClash = (output: NamedOutput, other: NamedOutput, message: string): void => {
    const [first, second] = [other.position, output.position].sort((a, b) => a - b);
    const notes =
      first === NOWHERE || first === second ? [] : [{ message: 'the other is named here', position: first }];
    problems.push({
      severity: 'error',
      code: 'duplicate-output',
      message,
      position: second,
      help: 'give one of them another name',
      notes,
    });
  };

  for (const output of outputs) {
    const { format, path: name, position } = output;
    const other = claims.get(placeOf(output));
    if (/(?:^|\/)\.{0,2}$|\0/.test(name)) {
      problems.push({
        severity: 'error',
        code: 'bad-output-name',
        message: `\`${name}\` cannot name a file of the ${format} output`,
        position,
      });
    } else if (name.split('/').some((part) => Buffer.byteLength(part) > LIMITS.fileName)) {
      const message = `a file of the ${format} output has a name of more than ${LIMITS.fileName} bytes`;
      problems.push({ severity: 'error', code: 'bad-output-name', message, position, help: 'give it a shorter name' });
    } else if (isWindows() && UNFIT_FOR_WINDOWS.test(name.slice(path.parse(name).root.length))) {
      const message = `\`${name}\` cannot name a file on Windows`;
      const help = 'avoid `<>:"|?*`, a dot or space at the end, and the names of devices, such as `aux`';
      problems.push({ severity: 'error', code: 'bad-output-name', message, position, help });
    } else if (isOutside(name) && !mayBeOutside(output, request)) {
      const help = 'use a path within it, or pass `--allow-outside` to the command';
      problems.push({
        severity: 'error',
        code: 'outside-output',
        message: `\`${name}\` is outside the output folder`,
        position,
        help,
      });
    } else if (other && !(request.allowOutside && isStream(name))) {
      reportClash(output, other, `two outputs (${other.format} and ${format}) are named \`${name}\``);
    }
    claims.set(placeOf(output), output);
  }
  for (const output of outputs) {
    for (let end = output.path.indexOf('/', 1); end >= 0; end = output.path.indexOf('/', end + 1)) {
      const other = claims.get(placeOf({ ...output, path: output.path.slice(0, end) }));
      if (other) reportClash(output, other, `\`${other.path}\` is both an output and the folder of \`${output.path}\``);
    }
  }
  return problems;
}

/** Judged as Windows would too, so that a document is safe everywhere. */
function isOutside(name: string): boolean {
  return /^(?:[/\\]|[A-Za-z]:)/.test(name) || (name.includes('..') && /^\.\.(?:\\|$)/.test(path.win32.normalize(name)));
}

function isStream(name: string): boolean {
  return name === '-' || name.startsWith('/dev/');
}

/** A format may add to the name that it was given, so a file is matched to its setting by its folder. */
function mayBeOutside({ path: name, position }: NamedOutput, { allowOutside, settings }: CompileRequest): boolean {
  if (allowOutside !== 'config') return allowOutside;
  const isInItsFolder = (arg: string): boolean => path.posix.dirname(tidyPath(arg)) === path.posix.dirname(name);
  return position === NOWHERE && settings.some(({ args }) => args.some(isInItsFolder));
}
