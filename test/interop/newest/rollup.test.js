// Runs the bundler suites again with Rollup 5, on the Node that it needs. Install Rollup with `npm ci` in this folder.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';
import { REPOSITORY } from '../../support/adapters/project.js';
import { nodeOf } from '../../support/nodes.js';

const NODE = nodeOf(26);
const SUITES = [
  'plugins/rollup',
  'plugins/imports',
  'plugins/problems',
  'plugins/saved-files',
  'plugins/watch',
  'interop/adapters/putty',
];

for (const suite of SUITES) {
  test.serial(`${suite} passes with Rollup 5`, async (t) => {
    const config = suite.startsWith('interop/') ? 'ava.interop.config.js' : 'ava.config.js';
    const args = ['node_modules/.bin/ava', `--config=${config}`, '--tap', `test/${suite}.test.js`];
    const options = { cwd: REPOSITORY, env: { ...process.env, HALIBUT_TEST_NEWEST: '1' } };
    const { code = 0, stdout, stderr } = await promisify(execFile)(NODE, args, options).catch((error) => error);
    t.is(code, 0, stdout + stderr);
    t.regex(stdout, /^ok \d+ - Rollup 5/m);
  });
}
