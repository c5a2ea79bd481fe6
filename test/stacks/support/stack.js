// A stack is a set of real tools with a lock file of its own, installed outside the checkout beside the packed package.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { REPOSITORY } from '../../support/adapters/project.js';
import { writeFiles } from '../../support/compile.js';
import { longManual } from '../../support/corpus.js';

const MANIFESTS = ['package.json', 'package-lock.json'];

export const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 });

/** Packs dist/ as it is, and gives the tarball's path. */
export async function pack(folder) {
  const { stdout } = await run(REPOSITORY, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder);
  return path.join(folder, JSON.parse(stdout)[0].filename);
}

/** Installs the stack whose manifests are in `source`, and gives its folder. The tools are kept for the next run. */
export async function installStack(source) {
  const hash = createHash('sha256').update(source);
  for (const name of MANIFESTS) hash.update(fs.readFileSync(path.join(source, name)));
  const folder = path.join(fs.realpathSync(os.tmpdir()), 'halibut-js-stacks', hash.digest('hex').slice(0, 12));
  if (!fs.existsSync(path.join(folder, 'node_modules/.package-lock.json'))) {
    fs.mkdirSync(folder, { recursive: true });
    for (const name of MANIFESTS) fs.copyFileSync(path.join(source, name), path.join(folder, name));
    await run(folder, 'npm', 'ci', '--prefer-offline', '--no-audit');
  }
  fs.rmSync(path.join(folder, 'node_modules/halibut-js'), { recursive: true, force: true });
  await run(folder, 'npm', 'install', '--no-save', '--prefer-offline', '--no-audit', await pack(folder));
  return folder;
}

/** A project within a stack, so that it finds the stack's tools. It is removed after the test. */
export function projectIn(t, stack, files = {}) {
  const folder = fs.mkdtempSync(path.join(stack, 'project-'));
  t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Copies the PuTTY manual, or its stand-in, into `folder`, with a `manual.but` that includes its files in order. */
export function addPuttyManual(folder) {
  const files = longManual();
  const root = Object.keys(files).map((name) => `\\include{${name}}\n\n`);
  writeFiles(folder, { ...files, 'manual.but': root.join('') });
}
