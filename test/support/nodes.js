// Other versions of Node, from conda-forge. Run this file to install them; it needs `micromamba`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const VERSIONS = { 16: '16.20.2', 18: '18.20.5', 22: '22.22.3', 24: '24.16.0', 26: '26.10.0' };

const folderOf = (major) => path.join(os.tmpdir(), 'halibut-js-nodes', VERSIONS[major]);
const programOf = (major) => path.join(folderOf(major), 'bin/node');

export function nodeOf(major) {
  if (!fs.existsSync(programOf(major))) throw new Error(`Node ${major} is missing: run \`node test/support/nodes.js\``);
  return programOf(major);
}

if (process.argv[1] === import.meta.filename) {
  for (const [major, version] of Object.entries(VERSIONS)) {
    if (fs.existsSync(programOf(major))) continue;
    const args = ['--yes', '--quiet', '--override-channels', '--channel=conda-forge', `--prefix=${folderOf(major)}`];
    execFileSync('micromamba', ['create', ...args, `nodejs=${version}`], { stdio: 'inherit' });
  }
}
