// Runs the built command in a scratch folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { folderWith, writeFiles } from './compile.js';

export const COMMAND = [process.execPath, path.join(import.meta.dirname, '../../dist/cli.js')];

const ENV = {
  ...process.env,
  SOURCE_DATE_EPOCH: '1700000000',
  TZ: 'UTC',
  LC_ALL: 'C.UTF-8',
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
};

/** A folder that holds `files` and lasts as long as the test. */
export function workspace(t, files = {}) {
  const root = folderWith(t, files);
  const at = (name) => path.join(root, name);

  /** Gives the child process, a promise of its status and signal, and what it has printed so far. */
  function start(args, { command = COMMAND, env, stdout = 'pipe' } = {}) {
    const [program, ...leading] = command;
    const child = spawn(program, [...leading, ...args], {
      cwd: root,
      env: { ...ENV, ...env },
      stdio: ['pipe', stdout, 'pipe'],
    });
    const closed = once(child, 'close');
    t.teardown(() => child.kill() && closed);
    const printed = { stdout: '', stderr: '' };
    for (const name of Object.keys(printed))
      child[name]?.setEncoding('utf8').on('data', (text) => (printed[name] += text));
    // The program need not read its input.
    child.stdin.on('error', () => undefined);
    return { child, closed, printed };
  }

  async function run(args, options = {}) {
    const { child, closed, printed } = start(args, options);
    child.stdin.end(options.input);
    const [status] = await closed;
    return { status, ...printed };
  }

  /** A command that calls `hook`, the source of a function, with each file's path just before it is put in place. */
  function hookingRenames(hook) {
    const preload = `const fs = require('node:fs'), { renameSync } = fs, hook = ${hook};
      fs.renameSync = (from, to) => (hook(to), renameSync(from, to));`;
    writeFiles(root, { 'hook.cjs': preload });
    return [COMMAND[0], '--require=./hook.cjs', COMMAND[1]];
  }

  return {
    at,
    hookingRenames,
    write: (name, contents) => writeFiles(root, { [name]: contents }),
    start,
    run,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    list: (folder = '.') => fs.readdirSync(at(folder)).sort(),
  };
}
