// Keeps V8's bytecode for the command's own files from one run to the next, as Node itself can from version 22.
// That saves about a twelfth of a manual's HTML build.
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { attempt } from '../runtime/attempt.js';
import { requireLazily } from '../runtime/require.js';

const LONGEST_NAME = 200;

interface Unsaved {
  readonly file: string;
  readonly stamp: Buffer;
  readonly script: vm.Script;
}

interface Compiling extends Module {
  _compile(source: string, filename: string, ...rest: unknown[]): unknown;
}

/** @param codeFolder Where the files are whose code is to be kept. */
export function keepCompiledCode(codeFolder: string): void {
  // eslint-disable-next-line n/no-unsupported-features/node-builtins
  const { enableCompileCache } = Module as { enableCompileCache?: () => void };
  if (enableCompileCache) return enableCompileCache();
  const { NODE_DISABLE_COMPILE_CACHE, NODE_V8_COVERAGE } = process.env;
  const hasSourceMaps = [...process.execArgv, process.env.NODE_OPTIONS].some((flags) => flags?.includes('source-maps'));
  const folder = NODE_DISABLE_COMPILE_CACHE || NODE_V8_COVERAGE || hasSourceMaps ? undefined : privateFolder();
  if (folder === undefined) return;

  // Bytecode suits only one version of V8 with one set of flags.
  const variant = requireLazily<typeof import('node:v8')>('node:v8').cachedDataVersionTag();
  const unsaved: Unsaved[] = [];
  const prototype = Module.prototype as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (this: Compiling, source, filename, ...rest) {
    // Only Node's own loader can give a script `import()`.
    if (!filename.startsWith(codeFolder + path.sep) || source.includes('import('))
      return compile.call(this, source, filename, ...rest);
    const file = path.join(folder, `${filename.replace(/\W/g, '_').slice(-LONGEST_NAME)}-${variant}`);
    // V8 itself checks only the length of the source.
    const stamp = Buffer.from(`${filename} ${fs.statSync(filename).ctimeMs}\n`);
    const saved = attempt(() => fs.readFileSync(file));
    // The copy is aligned, as V8 needs.
    const cachedData = saved?.subarray(0, stamp.length).equals(stamp)
      ? new Uint8Array(saved.subarray(stamp.length))
      : undefined;
    const script = new vm.Script(Module.wrap(source), { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.push({ file, stamp, script });
    return script.runInThisContext()(this.exports, createRequire(filename), this, filename, path.dirname(filename));
  };
  // By then the functions that ran have been compiled too.
  process.on('exit', () => attempt(() => save(folder, unsaved)));
}

/** Bytecode is run unchecked, so nobody else may be able to write there. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  if (user === undefined) return undefined;
  const folder = path.join(process.env.TMPDIR || '/tmp', `halibut-js-code-${user}`);
  return attempt(() => {
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, { mode: 0o700 });
    const stats = fs.lstatSync(folder);
    return stats.isDirectory() && stats.uid === user && (stats.mode & 0o077) === 0 ? folder : undefined;
  });
}

function save(folder: string, scripts: readonly Unsaved[]): void {
  for (const { file, stamp, script } of scripts) {
    const temporary = path.join(folder, `${process.pid}.tmp`);
    fs.writeFileSync(temporary, Buffer.concat([stamp, script.createCachedData()]));
    fs.renameSync(temporary, file);
  }
}
